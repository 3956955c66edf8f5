import './automock';
import { type Expected, openScope, UsageError } from '@expectcall/core/runner';
import { findRuns, onRunnerLoad, onRunStart } from './circus';
import { hideFramesInConsole } from './console';
import { addMatcher, jestExpect } from './expect';
import { watchJestMocks } from './mocker';
import { verifyRun } from './scopes';

declare global {
  namespace jest {
    interface Matchers<R, T> {
      /**
       * Checks the value against an expectcall matcher, and fails with the matcher's explanation.
       *
       * @example expect(order.cents).toSatisfyMatcher(allOf(gt(0), lt(500)));
       */
      toSatisfyMatcher(matcher: Expected<Awaited<T>>): R;
    }
  }
}

declare module 'expect' {
  interface Matchers<R, T> extends Pick<jest.Matchers<R, T>, 'toSatisfyMatcher'> {}
}

const LOADED = Symbol.for('expectcall.jest-plugin');

function cannotAttach(reason: string): UsageError {
  return new UsageError(
    `@expectcall/jest-plugin can't attach: ${reason}.\n` +
      'It needs Jest 29.7 or 30 with the default test runner, jest-circus, and this line in the Jest config:\n' +
      "  setupFiles: ['@expectcall/jest-plugin']",
  );
}

function attach(): void {
  let expectExists: boolean;
  try {
    expectExists = jestExpect() !== undefined;
  } catch {
    throw cannotAttach('it was loaded outside Jest');
  }
  if (findRuns().some(({ hasStarted }) => hasStarted))
    throw cannotAttach('it was loaded after the tests had started');

  let attached = false;
  function checkRunner(): void {
    if (attached) return;
    const runs = findRuns();
    if (runs.length === 0 || runs.some(({ hasStarted }) => hasStarted)) {
      throw cannotAttach('this test runner is not one that it knows');
    }
  }
  // From `setupFiles`, there is no runner to check yet.
  if (expectExists) checkRunner();
  else onRunnerLoad(checkRunner);

  const file = openScope({
    kind: 'block',
    name: 'the test file',
    // A circus that starts without telling would leave every expectation to this scope, and never close it.
    onAssertion: () => jestExpect() && checkRunner(),
  });
  if (expectExists) addMatcher();
  hideFramesInConsole();
  watchJestMocks();
  onRunStart((run) => {
    attached = true;
    if (!expectExists) addMatcher();
    verifyRun(run, file);
  });
}

if (!(LOADED in globalThis)) {
  attach();
  Object.defineProperty(globalThis, LOADED, { value: true, configurable: true });
}
