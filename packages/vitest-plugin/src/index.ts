import { fileURLToPath } from 'node:url';
import { type Expected, UsageError } from '@expectcall/core/runner';
import type { expect } from 'vitest';
import { ATTACHED, type Context, PLUGIN_NAME } from './context';
import { inline } from './inlining';
import { OPTIONS_KEY, type PluginOptions, ROOT_KEY } from './options';
import { dropRepeatedErrors } from './unhandled';
import { demandKnownVersion, setupFileFor } from './versions';

export type { PluginOptions };

// Vitest 3 and 4 take matchers from Jest's namespace.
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

// Vitest 5 has only its own `Matchers`, whose type parameters differ from 4's. An extension that names none
// fits both, so the value's type is read off `this`.
type AssertionOn<T> = ReturnType<typeof expect<T>>;
type ValueIn<Assertion> = Assertion extends AssertionOn<infer T> | object ? T : never;
type ResultOf<Assertion> = Assertion extends { toBeNull(): infer Result } ? Result : unknown;

// Global, so that the ES module's and the CommonJS declarations of it merge.
declare global {
  interface ExpectcallVitestMatchers {
    /**
     * Checks the value against an expectcall matcher, and fails with the matcher's explanation.
     *
     * @example expect(order.cents).toSatisfyMatcher(allOf(gt(0), lt(500)));
     */
    toSatisfyMatcher(matcher: Expected<ValueIn<this>>): ResultOf<this>;
  }
}

// Vitest 5 is the one that exports no `bench`.
type OwnMatchers = 'bench' extends keyof typeof import('vitest') ? object : ExpectcallVitestMatchers;

declare module 'vitest' {
  interface Matchers extends OwnMatchers {}
}

const ownFile = (name: string): string => fileURLToPath(new URL(name, import.meta.url)).replaceAll('\\', '/');

/**
 * The Vitest plugin. It verifies each test's expectations and undoes its spies.
 *
 * @example export default defineConfig({ plugins: [expectcall({ defaultMode: 'strict' })] });
 */
export default function expectcall(options: PluginOptions = {}): { name: string } {
  if ('onWarning' in options) {
    throw new UsageError(
      "A function can't be sent to Vitest's workers. Set onWarning in a setup file: configure({ onWarning })",
    );
  }
  const plugin = {
    name: PLUGIN_NAME,
    config: () => ({
      // In browser mode, Vite would pre-bundle a second copy of the core for the tests.
      optimizeDeps: { exclude: ['@expectcall/core'] },
      test: { globalSetup: [ownFile('global-setup.js')] },
    }),
    configureVitest: (context: Context) => attach(context, options),
  };
  return plugin;
}

function attach({ vitest, project }: Context, options: PluginOptions): void {
  demandKnownVersion(vitest.version);
  const earlier = project[ATTACHED];
  project[ATTACHED] = { ...earlier, ...options };
  project.provide(OPTIONS_KEY, project[ATTACHED]);
  if (earlier) return;

  const { config } = project;
  const setupFile = ownFile(setupFileFor(vitest.version));
  if (config.browser.enabled) {
    config.setupFiles = [ownFile('setup-page.js'), ...config.setupFiles];
    project.provide(ROOT_KEY, config.root);
  }
  config.setupFiles = [setupFile, ...config.setupFiles];
  inline(project, setupFile);
  // The user's setup files need the file's scope to be open, so they can't load alongside ours.
  config.sequence.setupFiles = vitest.config.sequence.setupFiles = 'list';
  dropRepeatedErrors(vitest.state);
}
