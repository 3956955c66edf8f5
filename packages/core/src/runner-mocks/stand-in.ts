// A runner's spy that is restored in the middle of a test would take the test's rules with it.
import type { AnyAction } from '../actions/action';
import { override } from '../platform/override';
import { apply, construct, shielded } from '../platform/shield';
import { currentScope } from '../scopes/current';
import type { Member } from '../tree/mocker';
import { type Adopted, adopted } from './adopted';

/** Shows the node the calls to a real function, until the result is called. Hooks that clean up go past it. */
export function standIn(node: Adopted, { object, key }: Member, real: AnyAction): () => void {
  let isLive = true;
  const seesCalls = () => isLive && !shielded(currentScope).isTearingDown;
  const value: AnyAction = new Proxy(real, {
    apply: (_, self, args) =>
      seesCalls() ? node.judge({ self, args, newTarget: undefined, own: real }) : apply(real, self, args),
    construct(_, args, newTarget) {
      const own: AnyAction = (...given) => construct(real, given, newTarget === value ? real : newTarget);
      if (!seesCalls()) return own(...args) as object;
      return node.judge({ self: Object.create(newTarget.prototype), args, newTarget, own }) as object;
    },
  });
  adopted.set(value, node);
  const undo = override(object, key, { value });
  return () => {
    isLive = false;
    adopted.delete(value);
    undo();
  };
}
