// The root of the tree, and the scope that the running work was started in.
import { createContext } from '../platform/host';
import { shared } from '../platform/shared';
import { Scope } from './scope';

const root = shared('root', () => new Scope('root', undefined, undefined));

export const context = shared('context', createContext<Scope>);

export function rootScope(): Scope {
  return root;
}

/** The scope in which the running work was started. It may have ended since. */
export function originScope(): Scope {
  return context.get() ?? (context.followsAsync ? root : runningIn(root));
}

/** Where no context follows the work, as in a browser, it is taken for that of the one test or block that runs. */
function runningIn(scope: Scope): Scope {
  const [only, other] = scope.children.filter(({ kind }) => kind !== 'withMocks');
  return only && !other ? runningIn(only) : scope;
}
