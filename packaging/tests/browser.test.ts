import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';

describe.each([
  { how: 'as written', minify: false },
  { how: 'minified', minify: true },
])('the core, bundled for a browser and tree-shaken, $how', ({ minify }) => {
  /** Bundles `body` with just the exports that it names, and runs it where Node's globals don't exist. */
  async function inBrowser(imports: string, body: string): Promise<unknown> {
    // For this platform, esbuild fails on an import of a Node module. It has no polyfills.
    const { outputFiles, warnings } = await build({
      stdin: {
        contents: `import { ${imports} } from '@expectcall/core'; globalThis.result = (async () => { ${body} })();`,
        resolveDir: import.meta.dirname,
      },
      bundle: true,
      platform: 'browser',
      minify,
      write: false,
    });
    expect(warnings).toEqual([]);
    return runInNewContext(`${outputFiles[0]?.text}; result`, { console, setTimeout, clearTimeout });
  }

  test('runs with no process, require or Buffer', async () => {
    const body = `return withMocks(() => ['process', 'require', 'Buffer'].filter((name) => name in globalThis).join());`;

    expect(await inBrowser('withMocks', body)).toBe('');
  });

  test('passes expectations that are met, also after an await or a timer', async () => {
    const result = inBrowser(
      'expectCall, gt, mock, resolves, untilSatisfied, withMocks',
      `return withMocks(async () => {
        const gateway = mock();
        await null;
        expectCall(gateway).charge({ cents: gt(0) }).willOnce(resolves('ch_1'));
        expectCall(gateway).close();
        setTimeout(() => gateway.close());
        const id = await gateway.charge({ cents: 500 });
        await untilSatisfied(gateway, { timeout: 500_000 });
        return id;
      });`,
    );

    expect(await result).toBe('ch_1');
  });

  test('fails an unmet expectation', async () => {
    const result = inBrowser(
      'expectCall, mock, withMocks',
      `withMocks(() => void expectCall(mock({ name: 'mailer' })).send('ada'));`,
    );

    await expect(result).rejects.toMatchObject({
      name: 'MockError',
      message: expect.stringContaining("mailer.send('ada')"),
      failures: [{ kind: 'unsatisfied' }],
    });
  });

  test('fails a wrong call that the code swallows', async () => {
    const result = inBrowser(
      'anyNumber, expectCall, mock, withMocks',
      `await withMocks(async () => {
        const mailer = mock();
        expectCall(mailer).send('ada').times(anyNumber());
        await null;
        try { mailer.send('bob'); } catch {}
      });`,
    );

    await expect(result).rejects.toMatchObject({
      name: 'MockError',
      failures: [{ kind: 'unexpected-call' }],
    });
  });

  // The entry point lists the factories as it loads, which a bundler must not take for dead code.
  test('still knows a factory that is passed uncalled', async () => {
    await expect(inBrowser('isNull, matches', 'matches(isNull)(null);')).rejects.toMatchObject({
      name: 'UsageError',
    });
  });
});
