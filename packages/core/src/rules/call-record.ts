import type { AnyAction } from '../actions/action';
import type { ExpectationRule } from './expectation';
import type { Callee } from './rule';

/** One call, as the history keeps it. */
export interface CallRecord {
  readonly callee: Callee;
  readonly serial: number;
  readonly self: unknown;
  readonly args: unknown[];
  outcome: 'incomplete' | 'return' | 'throw';
  /** What it returned or threw. */
  result: unknown;
  /** What ran in place of an action: the mock's own behaviour, or nothing. */
  fellBackTo: 'own' | 'nothing' | undefined;
  /** The action that ran, if a rule gave one. */
  action: AnyAction | undefined;
  takenBy: ExpectationRule | undefined;
  /** For a failed call: its text, with the arguments as they were. */
  shown: string | undefined;
}
