// A test runner for Stryker. Its Vitest runner loads the core and the test files anew for each mutant, which takes
// far longer than the tests do. This one keeps them loaded in a worker.
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { build } from 'esbuild';

class ResidentRunner {
  #core;
  #worker;

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    // The core knows its own frames by dist/, and some tests know them by src/.
    this.#core = `${mkdtempSync('packages/core/src/bundle-')}/dist`;
    const entryPoints = ['packages/core/src/index.ts', 'packages/core/src/runner.ts'];
    await build({
      absWorkingDir: process.cwd(),
      entryPoints,
      outdir: this.#core,
      bundle: true,
      splitting: true,
      format: 'esm',
    });
  }

  async dryRun() {
    this.#worker ??= this.#start();
    return await this.#ask(this.#worker, { isDry: true });
  }

  async mutantRun({ activeMutant: { id, fileName }, testFilter, hitLimit, mutantActivation }) {
    const request = { id, fileName, testFilter, hitLimit };
    if (mutantActivation === 'static') return this.#runAlone(request, id);
    this.#worker ??= this.#start();
    const result = await this.#ask(this.#worker, request);
    if (result.isReachedOnLoad) return this.#runAlone({ id, fileName }, id);
    if (!result.isSpoiled) return result;
    // What an earlier mutant left behind must kill no later one, so a new worker has the last word.
    await this.dispose();
    return this.#runAlone(request);
  }

  async dispose() {
    await this.#worker?.terminate();
    this.#worker = undefined;
  }

  async #runAlone(request, loadedWith) {
    const worker = this.#start(loadedWith);
    const result = await this.#ask(worker, { ...request, isAlone: true });
    await worker.terminate();
    return result;
  }

  #start(loadedWith) {
    return new Worker(new URL('worker.js', import.meta.url), {
      workerData: { core: this.#core, loadedWith },
      env: { ...process.env, FEW_RUNS: '1' },
      resourceLimits: { maxOldGenerationSizeMb: 1000, stackSizeMb: 1.2 },
    });
  }

  async #ask(worker, request) {
    worker.postMessage(request);
    try {
      return (await once(worker, 'message'))[0];
    } catch (error) {
      if (request.isDry) return { status: 'error', errorMessage: error.stack };
      // It could not load, or ran out of memory.
      return { status: 'killed', killedBy: [], failureMessage: String(error), nrOfTests: 0, isSpoiled: true };
    }
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'resident', ResidentRunner)];
