// What a note is worked out from, and what it is made of.
import type { Member } from '../messages/rules';
import type { CallRecord } from '../rules/call-record';
import type { Rule } from '../rules/rule';

/** That a test has taken a method off its mock. */
export interface Reading {
  readonly serial: number;
  /** A name that was then looked up on the method, in vain. */
  readonly inner: string | undefined;
}

/** What a failed test did with one method. */
export interface Method {
  readonly member: Member;
  /** The name that the code calls it by. */
  readonly name: string;
  readonly hasOwnBehaviour: boolean;
  /** Whether it is a runner's mock with no behaviour. */
  readonly isBlank: boolean;
  readonly hasRules: boolean;
  /** Its latest calls. Those that failed have had their report, and are left out. */
  readonly calls: readonly CallRecord[];
  /** Those that the test sees, oldest first. */
  readonly defaults: readonly Rule[];
  /** Those of them that the test set itself, and that took no call. */
  readonly unused: readonly Rule[];
  readonly isCalled: boolean;
  /** Set if it was read, and then neither called nor given a rule. */
  readonly reading: Reading | undefined;
}

export interface Evidence {
  readonly methods: readonly Method[];
  /** The messages of the test's own errors, and their stacks. */
  readonly text: string;
  readonly stack: string;
  readonly timedOut: boolean;
}

export interface Cause {
  /** A guess is shown only where nothing is certain. */
  readonly likelihood: 'certain' | 'likely' | 'guess';
  /** Among equally likely causes, the latest is the closest to the failure. */
  readonly serial: number;
  write(): string[];
}
