// The runner entry loads no engine. These run the built package in a process of their own, where none is loaded yet.
import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';

describe.each(['import', 'require'])('with the runner entry loaded by %s', (how) => {
  /** Gives a function the entry's exports, and `require`. It can't use this file's variables. */
  function inProcess(body, env = {}) {
    const script = `
      import { createRequire } from 'node:module';
      const [load, require] = [(name) => import(name), createRequire(import.meta.url)];
      const runner = await ${how === 'import' ? 'load' : 'require'}('@expectcall/core/runner');
      console.log(JSON.stringify(await (${body})(runner, { load, require })));`;
    const options = { cwd: import.meta.dirname, env: { ...process.env, ...env }, stdio: 'pipe' };
    return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], options));
  }

  test('scopes open, run and close with no engine, and checkMatcher loads one', () => {
    const seen = inProcess(({ openScope, checkMatcher, hideOwnFrames }, { require }) => {
      const isLoaded = () => require.resolve('@expectcall/core') in require.cache;
      const file = openScope({ kind: 'block', name: 'file', options: { defaultMode: 'strict' } });
      const scope = openScope({ kind: 'test', name: 'test', parent: file });
      const result = scope.run(() => 7);
      hideOwnFrames(new Error('own'));
      const verdict = scope.close({ errors: ['own'] });
      const before = isLoaded();
      const { pass, message } = checkMatcher({ id: 1 }, { id: 2 });
      return { result, verdict, before, pass, message: message(), after: isLoaded() };
    });

    expect(seen).toEqual({
      result: 7,
      verdict: { ownErrors: ['own'] },
      before: false,
      pass: false,
      message: expect.stringContaining('id: expected 1, got 2'),
      after: true,
    });
  });

  test('a wrong option is put into words', () => {
    const seen = inProcess(({ openScope, UsageError }) => {
      try {
        return openScope({ kind: 'block', name: 'file', options: { defaultMode: ['loud'] } });
      } catch (error) {
        return [error instanceof UsageError, error.message];
      }
    });

    expect(seen).toEqual([
      true,
      "The option defaultMode must be one of 'nice', 'naggy', 'strict', but is ['loud'].",
    ]);
    expect(() => inProcess(() => 0, { EXPECTCALL_VERBOSE: 'loud' })).toThrow('EXPECTCALL_VERBOSE must be');
  });

  test('an engine that loads late tells concurrent tests apart, and knows a timed-out one', () => {
    const seen = inProcess(async ({ openScope }, { load }) => {
      const warnings = [];
      const onWarning = ({ kind }) => warnings.push(kind);
      const file = openScope({ kind: 'block', name: 'file', options: { onWarning } });
      const names = ['slow', 'one', 'two'];
      const [slow, ...others] = names.map((name) => openScope({ kind: 'test', name, parent: file }));
      const bodies = [slow, ...others].map((scope, index) =>
        scope.run(async () => {
          const { expectCall, mock } = await load('@expectcall/core');
          expectCall(mock({ name: names[index] })).send();
        }),
      );
      slow.close({ timedOut: true });
      await Promise.all(bodies);
      const unmet = [...others, file].map((scope) => scope.close().mockError?.message.match(/\w+\.send/g));
      return { unmet: unmet.map((found) => [...new Set(found)]), warnings };
    });

    expect(seen).toEqual({ unmet: [['one.send'], ['two.send'], []], warnings: ['late'] });
  });

  test('an engine that loads under fake timers has the real ones', () => {
    const outcome = inProcess(async ({ openScope }, { require }) => {
      require('sinon').useFakeTimers();
      const { expectCall, mock, untilSatisfied } = require('@expectcall/core');
      return openScope({ kind: 'test', name: 'test' }).run(() => {
        const mailer = mock();
        expectCall(mailer).send();
        return untilSatisfied(mailer, { timeout: 1 }).catch(({ name }) => name);
      });
    });

    expect(outcome).toBe('MockError');
  });
});
