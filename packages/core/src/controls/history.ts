import type { Received } from '../actions/action';
import { recordsOf } from '../calls/history';
import type { MockNode } from '../calls/node';
import { shielded } from '../platform/shield';
import { asRunnerNode, demandMock, treeOf } from '../runner-mocks/adopt';
import { withEarlierCalls } from '../runner-mocks/earlier-calls';
import type { KnownCall } from '../runner-mocks/runner-node';
import type { ArgumentsSeen, Callee, ResultSeen } from '../setting/signatures';
import { demand } from '../values/demand';

/**
 * One call in a mock's history.
 *
 * @example
 * const [first]: RecordedCall[] = callsOf(mailer);
 */
export interface RecordedCall<A = unknown[], R = unknown> {
  /** The mock whose method was called, or the mock function. */
  mock: object;
  /** `undefined` for a mock function. */
  method: string | symbol | undefined;
  /** The caller's own objects, not copies. */
  args: A;
  /** `undefined` if the call threw, or is still running. */
  result: R | undefined;
  /** Present only if the call threw. */
  thrown?: unknown;
}

/**
 * The calls that mocks, or single methods, have had in the current scope, in one order.
 *
 * @example
 * expect(callsOf(db, mailer).map((call) => call.method)).toEqual(['save', 'send']);
 */
export function callsOf<A extends unknown[], R>(
  method: (...args: A) => R,
): RecordedCall<Received<A>, Received<[R]>[0]>[];
export function callsOf<F extends Callee>(method: F): RecordedCall<ArgumentsSeen<F>, ResultSeen<F>>[];
export function callsOf(...mocks: [object, ...object[]]): RecordedCall[];
export function callsOf(...mocks: object[]): RecordedCall[] {
  return shielded(() => {
    demand(mocks.length > 0, 'callsOf()', 'a mock or a mock method', undefined, 'callsOf(db, mailer.send)');
    const nodes = new Set(mocks.flatMap((mock) => treeOf(demandMock('callsOf', mock))));
    const methods = [...nodes].filter(({ access }) => access === 'call');
    return withEarlierCalls(methods, recordsOf(methods)).map(toRecordedCall);
  });
}

function toRecordedCall({ callee, args, outcome, result }: KnownCall): RecordedCall {
  const node = callee as MockNode;
  const { object, key } = asRunnerNode(node)?.home ?? {
    object: node.parent?.face ?? node.face,
    key: node.key,
  };
  const call = {
    mock: object as object,
    method: key as string | symbol | undefined,
    args: [...args],
  };
  return outcome === 'throw' ? { ...call, result: undefined, thrown: result } : { ...call, result };
}
