// The global setup file that the plugin adds, for where Vitest never calls `configureVitest`: in versions before
// 3.1, and for a root config's projects that don't extend it. Every version runs this file before any test.
import { ATTACHED, type Context, PLUGIN_NAME } from './context';
import { announceTurns } from './in-turn';
import { demandKnownVersion } from './versions';

export function setup({ vitest }: Partial<Pick<Context, 'vitest'>> = {}): void {
  demandKnownVersion(vitest?.version);
  if (!vitest) return;
  if (vitest.projects.some(({ config }) => config.browser.enabled)) announceTurns(vitest);
  const plugins = vitest.getRootProject().vite.config.plugins.filter(({ name }) => name === PLUGIN_NAME);
  for (const project of vitest.projects.filter((each) => !each[ATTACHED])) {
    for (const plugin of plugins) plugin.configureVitest?.({ vitest, project });
  }
}
