// What the plugin uses of Vitest's main process. Its own types would tie users to one copy of Vite.
import type { Reporting } from './in-turn';
import type { Inliner } from './inlining';
import type { PluginOptions } from './options';
import type { RunState } from './unhandled';

/** Holds the options of a project that the plugin has attached to. */
export const ATTACHED = Symbol.for('expectcall.vitest-plugin');

export const PLUGIN_NAME = 'expectcall';

export interface Project extends Inliner {
  [ATTACHED]?: PluginOptions;
  config: Inliner['config'] & {
    root: string;
    browser: { enabled: boolean };
    setupFiles: string[];
    sequence: { setupFiles: string };
  };
  vite: { config: { plugins: { name: string; configureVitest?(context: Context): void }[] } };
  provide(key: string, value: unknown): void;
}

export interface Context {
  vitest: Reporting & {
    version: string;
    state: RunState;
    config: { sequence: { setupFiles: string } };
    projects: Project[];
    getRootProject(): Project;
  };
  project: Project;
}
