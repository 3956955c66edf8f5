// Each module gets a `jest` object of its own, so the core has to watch the mocker that is behind them all.
import { watchMocker } from '@expectcall/core/runner';
import type * as Globals from '@jest/globals';

/** Jest hands the mocker to nobody, but binds a method to it for each function that it makes. */
function findMocker({ fn }: typeof Globals.jest): object | undefined {
  const functions: typeof Function.prototype = Object.getPrototypeOf(fn);
  const { bind } = functions;
  let mocker: object | undefined;
  functions.bind = function (owner: object | undefined, ...args: unknown[]) {
    if (owner && 'restoreAllMocks' in owner) mocker = owner;
    return Reflect.apply(bind, this, [owner, ...args]);
  };
  try {
    fn();
  } finally {
    functions.bind = bind;
  }
  return mocker;
}

export function watchJestMocks(): void {
  const mocker = findMocker((require('@jest/globals') as typeof Globals).jest);
  if (mocker) watchMocker(mocker);
}
