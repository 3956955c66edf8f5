// `jest.fn`, `jest.spyOn` and automocks.
//
// `jest.resetAllMocks()` drops every implementation without a word, so none is installed. But each call asks
// `this instanceof fn` between recording itself and picking an implementation, and that question is the tap.

import { override } from '../../platform/override';
import { apply, shielded } from '../../platform/shield';
import type { Judge } from '../../tree/arrival';
import { type JestStyleFunction, jestStyle, lastOf, noticeCall, Turn } from './jest-style';
import type { Kind } from './kind';

const isInstance = Function.prototype[Symbol.hasInstance];

function tap(fn: JestStyleFunction, judge: Judge): () => void {
  const turn = new Turn(fn);
  let isRepeating = false;

  /** Only Jest can read the `Once` queue, so the call is made again, off the record. */
  function own(this: unknown, ...args: unknown[]): unknown {
    isRepeating = true;
    return apply(fn, this, args);
  }

  function hasInstance(this: unknown, value: unknown): boolean {
    const { mock } = fn;
    if (this === fn && noticeCall(mock)) {
      if (isRepeating) {
        isRepeating = false;
        for (const list of [
          mock.calls,
          mock.contexts,
          mock.instances,
          mock.invocationCallOrder,
          mock.results,
        ])
          list.length--;
        // An instance has been given its methods already.
        return false;
      }
      const args = lastOf(mock.calls) as unknown[];
      shielded(() => turn.take((self) => judge({ self, args, newTarget: undefined, own })));
    }
    return apply(isInstance, this, [value]);
  }

  // A call that is running now was not tapped.
  noticeCall(fn.mock);
  return override(fn, Symbol.hasInstance, { value: hasInstance });
}

export const JEST: Kind<JestStyleFunction> = {
  ...jestStyle('jest.fn()'),
  recognizes: (fn) => fn._isMockFunction === true && !!Reflect.getOwnPropertyDescriptor(fn, 'mock')?.set,
  tap,
  isCounted: true,
  links: ['_protoImpl'],
};
