import type { Exit, Project } from './project';

/** The runners that have a plugin package of their own, and that every test here covers. */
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
  /** A feature of the driver's. A version that lacks it leaves the set-up out. */
  needs?: string;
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

/** Where a runner has its own way of reporting any error in a scenario. */
export interface Difference {
  /** Verdicts by title. `null` is a test that the runner leaves out. */
  tests?: Record<string, string | null>;
  outside?: string[];
  /** Why the runner can't run the scenario at all. */
  skip?: string;
}

/** One release of a runner. */
export interface Version {
  /** Its fixture package under runners/. */
  name: string;
  major: number;
  minor?: number;
  /**
   * An early release of a major. It runs only the contract, in the first set-up and in those named here, so its
   * fixture can be small.
   */
  early?: { alsoIn?: string[] };
  needsNode22?: boolean;
  /** Takes the place of the driver's, scenario by scenario. */
  differs?: Record<string, Difference>;
}

/** What the harness knows about one runner. Its adapter is adapters/<family>.js. */
export interface Driver {
  family: string;
  /** The folder under packages/ that holds its plugin, unless the core does. */
  plugin?: string;
  /** Oldest first. */
  versions: Version[];
  /** What scenarios may need: `true`, or why the runner lacks it. It also lacks whatever isn't named. */
  features(version: Version, setUp: SetUp): Record<string, boolean | string>;
  /** By scenario. */
  differs: Record<string, Difference>;
  /** The program that takes `command`, if it isn't the workspace's Node. */
  executable?(version: Version): string;
  /** The files that set a project up. */
  configure(setUp: SetUp): Record<string, string>;
  /** Node's arguments for a run that writes a JSON report, or JUnit, or only to the terminal. */
  command(setUp: SetUp, mode: 'json' | 'watch' | 'junit' | 'terminal'): string[];
  read(project: Project): Report;
  setUps: SetUp[];
}

/** A version with no `minor` is the newest of its major. */
export const isBefore = (version: Version, major: number, minor = 0): boolean =>
  version.major < major || (version.major === major && (version.minor ?? Infinity) < minor);

export const fileName = (path: string): string => /([^/\\]+)\.test\.[cm]?[jt]s$/.exec(path)?.[1] ?? path;
