// `expectCall` and `onCall` return a recorder: a proxy that learns the method by a read, and the matchers by a call.

import type { Entry, MockNode } from '../calls/node';
import { unfinished } from '../messages/failures';
import type { Report } from '../messages/report';
import { captureCaller, type Site } from '../platform/frames';
import { shielded } from '../platform/shield';
import { demandMock, memberOf } from '../runner-mocks/adopt';
import type { Draft, Scope } from '../tree/scope';
import * as misuse from '../wording/misuse';
import type { RecorderOf } from './recorder-types';
import { scopeFor, setRule } from './setting';

/** Recorders keep nothing on their target, so they share one. */
const CALLABLE = () => {};

/** It is a draft until it is called, or hands over to the recorder of a member. */
class Recorder implements ProxyHandler<object>, Draft {
  isFinished = false;

  constructor(
    private readonly entry: Entry,
    private readonly node: MockNode,
    private readonly site: Site,
    private readonly scope: Scope,
  ) {
    scope.begin(this);
  }

  get(_: object, key: string | symbol): unknown {
    return shielded(() => {
      const { entry, node, site } = this;
      // Compilers write a call with spread arguments as `.apply()`.
      if ((key === 'apply' || key === 'call') && node.isCallable && !node.isDeep) return CALLABLE[key];
      const scope = this.finish();
      return new Proxy(CALLABLE, new Recorder(entry, memberOf(node, key, scope, entry), site, scope));
    });
  }

  apply(_: object, _self: unknown, matchers: unknown[]): object {
    return shielded(() => {
      const { entry, node, site } = this;
      const scope = this.finish();
      if (!node.isCallable) throw misuse.notCallable(entry, node.name);
      node.hold(scope);
      return setRule(entry, node, scope, site, matchers);
    });
  }

  report(): Report {
    const { entry, node, site } = this;
    return unfinished(
      misuse.unfinishedRule(entry, node.parent !== undefined || !node.isCallable),
      site,
      node.name,
    );
  }

  /** Gives the scope for the next step. A recorder that is kept and used again may have outlived its own. */
  private finish(): Scope {
    if (this.isFinished) return scopeFor(this.entry, this.node);
    this.scope.finish(this);
    return this.scope.isOpen ? this.scope : scopeFor(this.entry, this.node);
  }
}

function record(entry: Entry, mock: unknown, site: Site): unknown {
  return shielded(() => {
    const node = demandMock(entry, mock);
    return new Proxy(CALLABLE, new Recorder(entry, node, site, scopeFor(entry, node)));
  });
}

/**
 * Says that a call must happen, once unless its clauses say otherwise. It is verified when the test ends.
 * Set it before the code under test runs.
 *
 * @example
 * expectCall(mailer).send('ada@example.com', _).willOnce(resolves());
 * expectCall(onDone)(null).times(2);
 */
export function expectCall<T extends object>(mock: T): RecorderOf<T, 'expectation'>;
export function expectCall(mock: object): unknown {
  return record('expectCall', mock, captureCaller(expectCall));
}

/**
 * Says what a call does, without requiring that it happens. The newest default that matches wins.
 *
 * @example
 * onCall(clock).now().willByDefault(returns(1000));
 */
export function onCall<T extends object>(mock: T): RecorderOf<T, 'default'>;
export function onCall(mock: object): unknown {
  return record('onCall', mock, captureCaller(onCall));
}
