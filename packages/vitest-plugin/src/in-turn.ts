// Only Node can tell which of several running tests made a call, so in a page the plugin runs them in turn.

interface TestModule {
  project: { config: { browser: { enabled: boolean } } };
  children: { allTests(): Iterable<{ options: { concurrent?: boolean | undefined } }> };
}

/** The part of Vitest that prints. Its list of reporters is private. */
export interface Reporting {
  reporters: { onTestModuleCollected?(module: TestModule): void }[];
  logger: { warn(text: string): void };
}

const NOTICE =
  'expectcall: in a browser, concurrent tests run one at a time, as a page has no way to tell their calls apart.\n' +
  'Tests that wait for each other will time out.';

const LISTENING = Symbol.for('expectcall.vitest-plugin.in-turn');

/** Says so once, when the first such test is found. It is said here, since each file has a page of its own. */
export function announceTurns(vitest: Reporting & { [LISTENING]?: true }): void {
  if (vitest[LISTENING]) return;
  vitest[LISTENING] = true;
  let isSaid = false;
  vitest.reporters.push({
    onTestModuleCollected({ project, children }) {
      if (isSaid || !project.config.browser.enabled) return;
      isSaid = [...children.allTests()].some(({ options }) => options.concurrent);
      if (isSaid) vitest.logger.warn(NOTICE);
    },
  });
}
