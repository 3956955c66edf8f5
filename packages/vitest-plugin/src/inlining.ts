// Vitest's private list of the files that it evaluates itself. It makes the list from `setupFiles` before a
// plugin can add to them, and leaves any other file in node_modules to Node, which evaluates it once for
// each worker: under `isolate: false`, only for the first test file. The public `server.deps.inline` is
// read as early, and the `config` hook misses inline projects.
import { pathToFileURL } from 'node:url';

/** Where a project keeps the list: in its resolver, or in Vitest 3 in its config. */
export interface Inliner {
  _resolver?: { options: { inlineFiles?: string[] } };
  config: { server: { deps?: { inlineFiles?: string[] } } };
}

/** Makes Vitest evaluate `file` anew for each test file. */
export function inline({ _resolver, config }: Inliner, file: string): void {
  (_resolver?.options ?? config.server.deps)?.inlineFiles?.push(file, pathToFileURL(file).href);
}
