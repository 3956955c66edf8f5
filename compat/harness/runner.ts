import type { Exit, Project } from './project';

export type Family = 'jest' | 'vitest' | 'mocha';

export interface TestResult {
  /** The test file's name, without folder and extensions. */
  file: string;
  title: string;
  status: 'passed' | 'failed' | 'skipped';
  errors: string[];
}

/** A runner's JSON report, in one form for all three. */
export interface Report {
  tests: TestResult[];
  /** The errors that belong to no test: those of blocks and files, and unhandled ones. */
  outside: string[];
  /** The totals that the runner itself gives. */
  counts: { passed: number; failed: number; skipped: number };
}

export type Run = Report & Exit;

/** One way to set a runner up. */
export interface SetUp {
  name?: string;
  /** Run on every `npm test`, and not only with the whole matrix. */
  everyday?: boolean;
  typescript?: boolean;
  /** Whether the runner loads the tests as ES modules. Each runner has its own default. */
  esm?: boolean;
  /** Whether the files are spread over worker processes. */
  workers?: boolean;
  node20?: boolean;
  shards?: number;
  /** How many times the config names the plugin: once by default. */
  plugins?: number;
  /** More keys for the runner's config. */
  config?: Record<string, unknown>;
  /** More files for the project. */
  files?: Record<string, string>;
  /** The folder that holds the project. */
  folder?: string;
  args?: string[];
  env?: Record<string, string>;
}

/** What the harness knows about one runner. */
export interface Driver {
  /** The files that set a project up. */
  configure(setUp: SetUp): Record<string, string>;
  /** Node's arguments for a run that writes a JSON report, or JUnit, or only to the terminal. */
  command(setUp: SetUp, mode: 'json' | 'watch' | 'junit' | 'terminal'): string[];
  read(project: Project): Report;
  setUps: SetUp[];
}

export const fileName = (path: string): string => /([^/\\]+)\.test\.[cm]?[jt]s$/.exec(path)?.[1] ?? path;
