import type { Options } from '@expectcall/core/runner';

/**
 * The options of `configure` that can be sent to a worker. Set `onWarning` in a setup file.
 *
 * @example const options: PluginOptions = { defaultMode: 'strict' };
 */
export type PluginOptions = Omit<Options, 'onWarning'>;

/** The key under which the options travel, by `provide` and `inject`. */
export const OPTIONS_KEY = 'expectcall:options';

/** The key under which a page gets its project's root folder. */
export const ROOT_KEY = 'expectcall:root';
