import {
  expectCall,
  inSequence,
  MockError,
  mock,
  onCall,
  sequence,
  verifyAndClear,
  verifyAndClearExpectations,
  withMocks,
} from '@expectcall/core';
import { describe, expect, test } from 'vitest';
import { readCases, toValue } from './cases';

const VERIFIERS = { verifyAndClear, verifyAndClearExpectations };

/** A failure as the recording knows it: its kind and, unless no expectation took the call, that one's id. */
function summarize({ kind, description }) {
  return kind === 'excess-call' || kind === 'unsatisfied' ? `${kind} ${description}` : kind;
}

function recordedFailures(step) {
  if (step.op === 'inSequence') return step.steps.flatMap(recordedFailures);
  if (step.failure) return [summarize({ kind: step.failure, description: step.expectation })];
  return (step.unsatisfied ?? []).toSorted((a, b) => a - b).map((id) => `unsatisfied ${id}`);
}

function attempt(body) {
  try {
    return { result: body() };
  } catch (error) {
    if (!(error instanceof MockError)) throw error;
    return { failures: error.failures.map(summarize) };
  }
}

function replay({ modes, steps }, failFast) {
  const mocks = modes.map((mode) => mock({ mode }));
  const sequences = [sequence(), sequence()];
  const expectations = new Map();
  /** Round-robin defaults by their values, which no other action returns. */
  const roundRobins = new Map();

  function begin(recorder, step) {
    const rule = recorder(mocks[step.mock])[step.method](...toValue(step.args));
    return step.with ? rule.with(toValue(step.with)) : rule;
  }

  function addDefault(step) {
    const action = toValue(step.willByDefault);
    const { use, args } = step.willByDefault;
    for (const value of use === 'returnsRoundRobin' ? args[0] : []) roundRobins.set(value, action);
    begin(onCall, step).willByDefault(action);
  }

  function addExpectation(step) {
    const rule = begin(expectCall, step).description(String(step.id));
    if ('times' in step) rule.times(toValue(step.times));
    for (const index of step.inSequence ?? []) rule.inSequence(sequences[index]);
    for (const id of step.after ?? []) rule.after(expectations.get(id));
    for (const action of step.willOnce ?? []) rule.willOnce(toValue(action));
    if (step.willRepeatedly) rule.willRepeatedly(toValue(step.willRepeatedly));
    if (step.retiresOnSaturation) rule.retiresOnSaturation();
    expectations.set(step.id, rule);
  }

  function check(step, result, body) {
    const failures = recordedFailures(step);
    expect(attempt(body), JSON.stringify(step)).toEqual(
      failFast && failures.length > 0 ? { failures } : { result },
    );
    // A call that throws runs no action. gMock ran the default, so a round robin must take that turn here.
    if (failFast && step.failure && roundRobins.has(result)) expect(roundRobins.get(result)()).toBe(result);
  }

  function run(step) {
    const target = mocks[step.mock];
    if (step.op === 'inSequence') inSequence(() => step.steps.forEach(run));
    else if (step.op === 'onCall') addDefault(step);
    else if (step.op === 'expectCall') addExpectation(step);
    else if (step.op === 'call') check(step, step.result, () => target[step.method](...step.args));
    else check(step, step.ok, () => VERIFIERS[step.op](target));
  }

  steps.forEach(run);
}

describe.each([true, false])('with failFast: %s', (failFast) => {
  test.each(readCases('calls.jsonl'))('scenario on line $line', (scenario) => {
    const warnings = new Set();
    let stumble: unknown;
    const body = () => {
      // Kept apart, since `withMocks` would make a failed assertion the mere cause of the scenario's failures.
      try {
        replay(scenario, failFast);
      } catch (error) {
        stumble = error;
      }
    };
    const onWarning = ({ kind }) => warnings.add(kind);
    const { failures = [] } = attempt(() => withMocks(body, { failFast, onWarning, verbose: 'warning' }));

    if (stumble) throw stumble;
    expect(failures).toEqual(scenario.steps.flatMap(recordedFailures));
    expect([...warnings].sort()).toEqual(scenario.warnings.toSorted());
  });
});
