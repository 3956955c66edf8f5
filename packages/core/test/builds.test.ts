// These load the built package in a process of their own, as Node does for users.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

const EXPORTS = `
  mock niceMock naggyMock strictMock mockFunction spy stub setMode
  expectCall onCall expectGet expectSet onGet onSet inSequence sequence
  exactly atLeast atMost between anyNumber defineCardinality
  verifyAndClearExpectations verifyAndClear allowLeak untilSatisfied callsOf withMocks configure MockError UsageError
  _ anyArgs instanceOf ofType eq ne lt le gt ge ref isTrue isFalse isNull notNull distanceFrom
  doubleEq floatEq doubleNear nanSensitiveDoubleEq nanSensitiveFloatEq nanSensitiveDoubleNear isNan
  startsWith endsWith hasSubstr strCaseEq strCaseNe containsRegex matchesRegex whenBase64Unescaped whenJsonParsed
  isEmpty sizeIs contains each elementsAre elementsAreArray unorderedElementsAre unorderedElementsAreArray
  isSubsetOf isSupersetOf pointwise unorderedPointwise whenSorted whenSortedBy
  field property hasFields key pair resultOf args allOf allOfArray anyOf anyOfArray not conditional truly
  throwsError throwsMessage conformsTo
  expectThat assertThat matches explainMatch describeMatcher defineMatcher definePrinter defineEquality
  returns returnsArg returnsThis returnsNew returnsRoundRobin throws resolves rejects yieldsAsync deferred
  assign saveArg captor setArgFields setArrayArgument invokeArgument doDefault callReal
  doAll ignoreResult withArgs withoutArgs`;

const RUNNER_EXPORTS = 'openScope checkMatcher hideOwnFrames watchMocker UsageError';

/** Calls a function with the ESM and the CJS build of an entry point. It can't use this file's variables. */
function withBuilds(entry, body, env = {}) {
  const script = `
    import { createRequire } from 'node:module';
    import * as esm from '${entry}';
    console.log(JSON.stringify((${body})(esm, createRequire(import.meta.url)('${entry}'))));`;
  const options = { cwd: import.meta.dirname, env: { ...process.env, ...env }, stdio: 'pipe' };
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], options));
}

test.each([
  ['@expectcall/core', EXPORTS],
  ['@expectcall/core/runner', RUNNER_EXPORTS],
])('%s has exactly these exports, from ESM and CJS', (entry, names) => {
  const sorted = names.trim().split(/\s+/).sort();
  expect(withBuilds(entry, (...builds) => builds.map((build) => Object.keys(build).sort()))).toEqual([
    sorted,
    sorted,
  ]);
});

test('two copies of the core act as one', () => {
  const outcomes = withBuilds('@expectcall/core', (esm, cjs) => {
    function mix(one, other) {
      const real = { get: () => 'real' };
      const results = [];
      try {
        one.withMocks(() => {
          const [repo, order] = [other.mock(), other.sequence()];
          other.expectCall(one.spy(real)).get().inSequence(order).willOnce(other.callReal());
          one
            .expectCall(repo)
            .save({ id: other.gt(0) })
            .times(other.atLeast(2))
            .inSequence(order)
            .willRepeatedly(one.doDefault());
          other.onCall(repo).save(one.anyArgs).willByDefault(one.returns('default'));
          results.push(real.get(), repo.save({ id: 1 }));
        });
      } catch (error) {
        results.push(
          error instanceof other.MockError,
          error.failures.map(({ kind }) => kind),
        );
      }
      return results;
    }
    return [esm.mock === cjs.mock, mix(esm, cjs), mix(cjs, esm)];
  });
  const outcome = ['real', 'default', true, ['unsatisfied']];
  expect(outcomes).toEqual([false, outcome, outcome]);
});

test('a mock function has its name, whatever the bundler renames', () => {
  const names = withBuilds('@expectcall/core', (...builds) =>
    builds.map(({ mockFunction }) => mockFunction({ name: 'onDone' }).name),
  );
  expect(names).toEqual(['onDone', 'onDone']);
});

test('EXPECTCALL_VERBOSE sets the default of verbose', () => {
  const countWarnings = (esm) => {
    let count = 0;
    esm.withMocks(() => esm.mock().send(), { onWarning: () => count++ });
    return count;
  };
  const run = (value) => withBuilds('@expectcall/core', countWarnings, { EXPECTCALL_VERBOSE: value });
  expect([run(''), run('error')]).toEqual([1, 0]);
  expect(() => run('loud')).toThrow(
    "The option EXPECTCALL_VERBOSE must be one of 'info', 'warning', 'error', but is 'loud'.",
  );
});

test.each([[''], ['--enable-source-maps']])(
  'a stack hides our frames, with NODE_OPTIONS=%s',
  (NODE_OPTIONS) => {
    const stacksOf = (...builds) =>
      builds.map(({ withMocks, niceMock, strictMock, onCall }) => {
        const inside = [];
        try {
          withMocks(() => {
            const outer = niceMock();
            onCall(outer)
              .run()
              .willByDefault(() => [inside.push(new Error().stack), strictMock().send()]);
            outer.run();
          });
        } catch ({ stack }) {
          return { inside: inside[0], reported: stack };
        }
        return {};
      });
    for (const { inside, reported } of withBuilds('@expectcall/core', stacksOf, { NODE_OPTIONS })) {
      expect(inside).toMatch(
        NODE_OPTIONS ? /at dispatch .*src.calls.dispatch\.ts:/ : /at dispatch .*dist.index/,
      );
      expect(reported).toMatch(/\n {4}at .*\[eval/);
      expect(reported).not.toMatch(/core.(src|dist)/);
    }
  },
);
