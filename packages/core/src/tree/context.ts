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
  return context.get() ?? root;
}
