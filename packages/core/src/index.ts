import * as actions from './actions';
import * as matchers from './matchers';
import { checkMatcher } from './matchers/explain';
import { anyNumber, atLeast, atMost, between, exactly } from './rules/cardinality';
import { verify } from './scopes/closing';
import { link } from './tree/engine';
import { checkEnvironment } from './tree/options';
import { demand, demandOptions } from './values/demand';
import { factories } from './values/template';

export * from './actions';
export type { Action } from './actions/action';
export type { Deferred } from './actions/async';
export type { Captor } from './actions/side-effects';
export { allowLeak, setMode, verifyAndClear, verifyAndClearExpectations } from './controls/controls';
export { callsOf, type RecordedCall } from './controls/history';
export { untilSatisfied, type WaitOptions } from './controls/waiting';
export * from './matchers';
export type { ContainsMatcher } from './matchers/containers';
export type { MatcherDefinition } from './matchers/custom';
export { describeMatcher, explainMatch, matches } from './matchers/explain';
export type { AnyArgs, Container, Expected, Matcher } from './matchers/types';
export type { Warning } from './messages/warnings';
export { type MockOptions, mock, mockFunction, naggyMock, niceMock, strictMock } from './mocks/create';
export { type Failure, MockError, UsageError } from './platform/errors';
export {
  anyNumber,
  atLeast,
  atMost,
  between,
  type Cardinality,
  type CardinalityDefinition,
  defineCardinality,
  exactly,
} from './rules/cardinality';
export { assertThat, expectThat } from './scopes/assertions';
export { configure, defineEquality, definePrinter } from './scopes/configuration';
export { withMocks } from './scopes/with-mocks';
export { expectCall, onCall } from './setting/call-rules';
export { inSequence, type Sequence, sequence } from './setting/ordering';
export { expectGet, expectSet, onGet, onSet } from './setting/property-rules';
export type { Recorder } from './setting/recorder-types';
export type { Default, Expectation } from './setting/rule-types';
export { spy, stub } from './spies/spy';
export type { Mode, Options } from './tree/settings';

for (const factory of Object.values({
  ...actions,
  ...matchers,
  anyNumber,
  atLeast,
  atMost,
  between,
  exactly,
})) {
  if (typeof factory === 'function') factories.add(factory);
}

link.engine ??= { verify, checkMatcher, demand, demandOptions };
checkEnvironment();
