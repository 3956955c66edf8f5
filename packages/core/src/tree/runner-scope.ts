import { captureCaller, stacks } from '../platform/frames';
import { apply, flags, shielded } from '../platform/shield';
import { A_FUNCTION, A_STRING, AN_OBJECT, oneOf } from './checks';
import { closeScope } from './closing';
import { context, rootScope } from './context';
import { demand, demandOptions } from './engine';
import type { Ending, Verdict } from './findings';
import { toSettings } from './options';
import { Scope, survey } from './scope';
import type { Options } from './settings';

/**
 * A plugin's hold on a file, a block or a test.
 *
 * @example
 * const scopes = new Map<Test, RunnerScope>();
 */
export interface RunnerScope {
  /** Calls a function so that it, and all work that it starts, belongs to this scope. */
  run<A extends readonly unknown[], R>(body: (...args: A) => R, thisArg?: unknown, args?: A): R;
  /** Makes the rest of the running code, and all work that it starts, belong to this scope. Prefer `run`. */
  enter(): void;
  /** Says that a test's body is over. A runner's spy that its hooks restore is then no escape from a rule. */
  tearDown(): void;
  /** Verifies the scope and undoes what it set. Report `ownErrors`, then `mockError`. Closing it again finds nothing. */
  close(ending?: Ending): Verdict;
}

/** Behind a function, or printing a handle would show all of the core's state. */
type Handle = RunnerScope & { '~scope'(): Scope };

/**
 * What `openScope` takes.
 *
 * @example
 * const file: ScopeDefinition = { kind: 'block', name: 'cart.test.ts' };
 */
export interface ScopeDefinition {
  /** A file is a block. */
  kind: 'block' | 'test';
  name: string;
  parent?: RunnerScope | undefined;
  options?: Options | undefined;
  /** Called for each expectation and `expectThat`, for runners that count assertions. */
  onAssertion?: (() => void) | undefined;
}

const CHECKS = {
  kind: oneOf('block', 'test'),
  name: A_STRING,
  parent: AN_OBJECT,
  options: AN_OBJECT,
  onAssertion: A_FUNCTION,
};

/**
 * Opens a scope for a file, a block or one attempt at a test.
 *
 * @example
 * const scope = openScope({ kind: 'test', name: test.title, parent: block });
 * await scope.run(test.body);
 * const { mockError } = scope.close();
 */
export function openScope(definition: ScopeDefinition): RunnerScope {
  stacks.plugin ??= captureCaller(openScope);
  const scope = shielded(() => open(definition));
  const handle: Handle = {
    run: (body, thisArg, args) => runIn(scope, body, thisArg, args ?? []),
    enter: () => shielded(() => context.enter(scope)),
    tearDown() {
      scope.isTearingDown = true;
    },
    close: (ending = {}) => shielded(() => close(scope, ending)),
    '~scope': () => scope,
  };
  return handle;
}

const EXAMPLE = "openScope({ kind: 'test', name, parent: openScope({ kind: 'block', name: file }) })";

function open(definition: ScopeDefinition): Scope {
  demandOptions('openScope', definition, CHECKS);
  const { kind, name, parent, options, onAssertion } = definition;
  const around = parent ? (parent as Partial<Handle>)['~scope']?.() : rootScope();
  const isWhole = kind !== undefined && around !== undefined;
  demand(isWhole, 'openScope()', 'a kind, and as any parent a scope', definition, EXAMPLE);
  const settings = options && toSettings('The plugin', options);
  const scope = new Scope(kind, name, around.nearestOpen);
  if (settings) scope.configure(settings);
  scope.onAssertion = onAssertion;
  // Before Node 24, an `enter` that is the first use of the context would hold for all code, for good.
  if (!parent) context.run(scope, () => {});
  return scope;
}

/** Without `shielded` and `exposed`, whose frames would lie under every test. */
function runIn<R>(scope: Scope, body: (...args: never) => R, thisArg: unknown, args: readonly unknown[]): R {
  const wasShielded = flags.shielded;
  flags.shielded = true;
  try {
    return context.run(scope, () => {
      flags.shielded = false;
      try {
        return apply(body, thisArg, args);
      } finally {
        flags.shielded = true;
      }
    });
  } finally {
    flags.shielded = wasShielded;
  }
}

/**
 * Jest loads the core again for each file, and before Node 24 every promise pays for each context that is
 * still followed. So it pauses with the last scope, unless a timed-out test's work must stay recognizable.
 */
function close(scope: Scope, ending: Ending): Verdict {
  const verdict = closeScope(scope, ending);
  if (scope.kind === 'block' && rootScope().children.length === 0 && !survey.hasTimedOut) context.pause();
  return verdict;
}
