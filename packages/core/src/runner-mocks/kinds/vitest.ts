// `vi.fn`, `vi.spyOn` and automocks, from Vitest 4 on.
//
// The last thing that a call records before it picks an implementation is its `this`, so the tap is a getter
// for `mock.contexts`. No reset removes that.
import type { AnyAction } from '../../actions/action';
import { override } from '../../platform/override';
import { apply, construct, shielded } from '../../platform/shield';
import type { Judge } from '../../tree/arrival';
import { ownChain } from '../../values/declared';
import { fieldOf, isObject } from '../../values/types';
import {
  type JestStyleFunction,
  type JestStyleRecord,
  jestStyle,
  lastOf,
  noticeCall,
  Turn,
} from './jest-style';
import type { Kind } from './kind';

type VitestFunction = JestStyleFunction<JestStyleRecord & { settledResults: unknown[] }>;

const judges = new WeakMap<object, Judge>();

/** The instances that Vitest has given their methods. */
const constructed = new WeakSet<object>();

function recognizes(fn: object): boolean {
  const record: unknown = Reflect.getOwnPropertyDescriptor(fn, 'mock')?.value;
  return fieldOf(fn, '_isMockFunction') === true && isObject(record) && 'settledResults' in record;
}

/**
 * The functions that have recorded the arriving call, with the one that was called first. Each instance of an
 * automocked class has methods of its own, which record their calls with the prototype's too.
 */
function recordersOf(fn: VitestFunction): [VitestFunction, ...VitestFunction[]] {
  const self = lastOf(fn.mock.instances);
  if (!isObject(self)) return [fn];
  const type = fieldOf(self, 'constructor');
  return type !== Object && fieldOf(type, '_isMockFunction') === true ? recordersIn(self, fn) : [fn];
}

function recordersIn(self: object, fn: VitestFunction): [VitestFunction, ...VitestFunction[]] {
  const result = lastOf(fn.mock.results);
  const found = [...ownChain(self)]
    .flatMap((link) => Object.values(Object.getOwnPropertyDescriptors(link)))
    .map(({ value }): unknown => value)
    .filter((value): value is VitestFunction => typeof value === 'function' && recognizes(value))
    .filter(({ mock }) => lastOf(mock.results) === result);
  return [...new Set([...found, fn])] as [VitestFunction];
}

/** Takes the next call out of the record as it arrives. The result mends what a constructor writes afterwards. */
function skipNextCall({ mock }: VitestFunction): () => void {
  const { calls, instances, invocationCallOrder, results, settledResults, contexts } = mock;
  const index = calls.length;
  const undo = override(mock, 'contexts', {
    get() {
      shielded(undo);
      for (const list of [calls, instances, invocationCallOrder, results, settledResults]) list.length--;
      return new Array(Math.max(index - 1, 0));
    },
  });
  const previous = lastOf(contexts);
  return () => {
    if (index > 0) contexts[index - 1] = previous;
    if (index < contexts.length) instances[index] = contexts[index];
    else instances.length = contexts.length;
  };
}

/** Only Vitest knows the real method behind a spy, so the call is made again, off the record. */
function ownBehaviour(recorders: [VitestFunction, ...VitestFunction[]], newTarget?: object): AnyAction {
  return function (this: unknown, ...args) {
    const repairs = shielded(() => recorders.map(skipNextCall));
    if (!newTarget) return apply(recorders[0], this, args);
    const instance: unknown = construct(recorders[0], args, newTarget as AnyAction);
    for (const repair of repairs) repair();
    constructed.add(instance as object);
    return instance;
  };
}

/** Vitest 4.0 would give an instance a second set of methods, whose calls never reach the prototype's record. */
function keepMethods({ mock }: VitestFunction, instance: object): void {
  const members = Object.entries(Object.getOwnPropertyDescriptors(instance));
  const methods = members.filter(([, { value }]) => typeof value === 'function');
  // It is read next as the constructor's call ends.
  const undo = override(mock, 'contexts', {
    get: () =>
      shielded(() => {
        undo();
        for (const [key, method] of methods) Reflect.defineProperty(instance, key, method);
        return mock.contexts;
      }),
  });
}

/** Gives the turn that it has taken: that of the function which was called first. */
function answerArrival(fn: VitestFunction, judge: Judge, ofTapped: Turn): Turn {
  const recorders = recordersOf(fn);
  const turn = recorders[0] === fn ? ofTapped : new Turn(recorders[0]);
  const args = lastOf(fn.mock.calls) as unknown[];
  const found =
    recorders.length === 1 ? [judge] : recorders.flatMap((recorder) => judges.get(recorder) ?? []);
  const first = found[0] as Judge;
  const second = found[1];
  turn.take((self, newTarget) => {
    const own = ownBehaviour(recorders, newTarget);
    // What an instance's method does by itself is to call the prototype's.
    const viaPrototype = second && (() => second({ self, args, newTarget, own }));
    const result = first({ self, args, newTarget, own: viaPrototype ?? own });
    if (newTarget && constructed.delete(result as object)) shielded(() => keepMethods(fn, result as object));
    return result;
  });
  return turn;
}

function tap(fn: VitestFunction, judge: Judge): () => void {
  const { mock } = fn;
  let { contexts } = mock;
  const turn = new Turn(fn);
  /** Its call may never come to us: that of an instance's own stub, made without the instance. */
  let taken: Turn | undefined;
  noticeCall(mock);
  judges.set(fn, judge);
  const undo = override(mock, 'contexts', {
    get() {
      if (!noticeCall(mock)) return contexts;
      shielded(() => {
        taken?.giveBack();
        taken = answerArrival(fn, judge, turn);
      });
      return contexts;
    },
    set(list: unknown[]) {
      taken?.giveBack();
      contexts = list;
    },
  });
  return () => {
    taken?.giveBack();
    undo();
    mock.contexts = contexts;
    judges.delete(fn);
  };
}

export const VITEST: Kind<VitestFunction> = {
  ...jestStyle('vi.fn()'),
  recognizes,
  tap,
  watchesPromises: true,
};
