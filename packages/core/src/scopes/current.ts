// Which scope the running code belongs to.
import type { Lateness } from '../messages/failed-calls';
import { context, originScope, rootScope } from '../tree/context';
import { type Scope, survey } from '../tree/scope';
import * as misuse from '../wording/misuse';

/**
 * The scope that owns what the running code sets. Work from outside any running test, such as a server's,
 * belongs to the one test that is running. It is not open only if the work comes from a test that timed out.
 */
export function currentScope(): Scope {
  return survey.sole ?? scopeByContext();
}

const isTest = ({ kind }: Scope) => kind === 'test';

/** The same, but a test keeps what it sets or asserts while a subtest that it didn't wait for is running. */
export function owningScope(): Scope {
  const scope = currentScope();
  if (scope.kind === 'withMocks' || !scope.parent?.closest(isTest).isTest) return scope;
  const origin = originScope();
  return origin.kind === 'test' && origin.isOpen ? origin : scope;
}

function scopeByContext(): Scope {
  let scope = originScope();
  while (scope.state === 'ended') scope = scope.parent as Scope;
  return scope.children.length === 0 ? scope : innermost(scope, !context.followsAsync);
}

/** Goes down for as long as just one scope is open inside. */
function innermost(from: Scope, intoWithMocks: boolean): Scope {
  let only: Scope | undefined;
  for (const child of from.children) {
    if (!intoWithMocks && child.kind === 'withMocks') continue;
    if (only) return from;
    only = child;
  }
  return only ? innermost(only, intoWithMocks) : from;
}

/** Who answers for what no test owns. Outside a test, that is the one `withMocks` body that is running. */
export function answeringFor(scope: Scope): Scope {
  return scope.isTest ? scope : innermost(scope, true);
}

/** The current scope, for what must be verified or undone. */
export function demandScope(name: string, scope = owningScope()): Scope {
  if (scope === rootScope()) throw misuse.noScope(`${name}()`);
  return scope;
}

/** The open block around a scope that has ended, or the root. It answers for that scope's late work. */
export function blockAround(scope: Scope): Scope {
  return scope.closest((other) => other.isOpen && other.kind === 'block');
}

/** For a scope that is not open. A `withMocks` body goes by the name of its test, once that has ended too. */
export function latenessOf(scope: Scope): Lateness {
  const { kind, name } = scope.closest((other) => other.kind !== 'withMocks' && !other.isOpen);
  return {
    test: kind === 'test' ? name : undefined,
    block: kind === 'block' ? name : undefined,
    timedOut: scope.state === 'timed-out',
  };
}

/** The name of the test that started the running work, if it has ended. */
export function earlierTest(): string | undefined {
  const origin = originScope();
  return origin.isOpen ? undefined : latenessOf(origin).test;
}
