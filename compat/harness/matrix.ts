import { existsSync } from 'node:fs';
import { bun } from './bun';
import { jest } from './jest';
import { mocha } from './mocha';
import { node } from './node';
import { addPackages } from './packages';
import { type Exit, inCompat, Project, readCompat } from './project';
import type { Driver, Family, Report, Run, SetUp, Version } from './runner';
import { vitest } from './vitest';
import { vitestBrowser } from './vitest-browser';

/** A runner at one version. */
export interface Runner<Name extends string = string> extends Version {
  family: Name;
}

const DRIVERS: Driver[] = [jest, vitest, mocha, node, bun, vitestBrowser];

/** `npm run test:compat` passes `--mode matrix`. */
const wholeMatrix = process.env.MODE === 'matrix';

/** `.ci/run` has just run `npm test`, which covers each runner's newest version in its everyday set-ups. */
const skipsEveryday = wholeMatrix && process.env.EXPECTCALL_AFTER_TEST === '1';

/** Whether `npm test` has just run all that there is for this runner, or for this set-up of it. */
export function isCovered({ name, family }: Runner, setUp?: SetUp): boolean {
  const { versions, setUps } = driverOf(family);
  const isEveryday = (setUp ? [setUp] : setUps).some(({ everyday }) => everyday);
  return skipsEveryday && isEveryday && versions.at(-1)?.name === name;
}

export function driverOf(family: string): Driver {
  const driver = DRIVERS.find((one) => one.family === family);
  if (!driver) throw new Error(`There is no driver for ${family}`);
  return driver;
}

/** The versions that run the contract: all of them, or each runner's newest. */
export function everyRunner(all = wholeMatrix): Runner[] {
  return DRIVERS.flatMap(({ family, versions }) =>
    versions.slice(all ? 0 : -1).map((version) => ({ ...version, family })),
  );
}

/** The versions that run the other tests, which leaves out early releases. By default, of each `Family`. */
export function runners<Name extends string = Family>(...families: Name[]): Runner<Name>[] {
  const wanted: string[] = families.length > 0 ? families : ['jest', 'vitest', 'mocha'];
  return everyRunner().filter(
    (runner) => !runner.early && wanted.includes(runner.family) && !isCovered(runner),
  ) as Runner<Name>[];
}

export function setUpsOf(runner: Runner, all = wholeMatrix): SetUp[] {
  const { family, early, needsNode22 } = runner;
  const driver = driverOf(family);
  const setUps = driver.setUps.filter(
    (setUp) => !setUp.needs || driver.features(runner, setUp)[setUp.needs] === true,
  );
  if (early) return setUps.filter(({ name = '' }, index) => index === 0 || early.alsoIn?.includes(name));
  return setUps.filter(({ everyday, node20 }) => (all || everyday) && !(node20 && needsNode22));
}

/** A project that holds `tests` (by name, with no extension), the runner's adapter and its config. */
export class Suite extends Project {
  private readonly driver: Driver;

  constructor(
    private readonly runner: Runner,
    private readonly setUp: SetUp,
    tests: Record<string, string>,
  ) {
    super(setUp.folder);
    const { name, family } = runner;
    const mocks = `adapters/${family}-mocks.js`;
    this.driver = driverOf(family);
    addPackages(this, name, this.driver.plugin);
    this.write({
      ...this.driver.configure(setUp),
      'runner.js': readCompat('adapters', `${family}.js`),
      ...(existsSync(inCompat(mocks)) && { 'runner-mocks.js': readCompat(mocks) }),
      ...setUp.files,
    });
    this.writeTests(tests);
  }

  writeTests(tests: Record<string, string>): void {
    const extension = this.setUp.typescript ? 'ts' : 'js';
    for (const [name, source] of Object.entries(tests)) this.write({ [`${name}.test.${extension}`]: source });
  }

  launch(mode: Parameters<Driver['command']>[1], ...more: string[]): ReturnType<Project['start']> {
    const { node20, args = [], env } = this.setUp;
    const node = node20
      ? inCompat('runners/node-20/node_modules/node/bin/node')
      : this.driver.executable?.(this.runner);
    return this.start([...this.driver.command(this.setUp, mode), ...args, ...more], { node, env });
  }

  report(): Report {
    return this.driver.read(this);
  }

  /** Runs the tests, shard by shard if the set-up has shards, and reads the report. */
  async run(): Promise<Run> {
    const { shards } = this.setUp;
    if (!shards) return this.runOnce();
    const runs: Run[] = [];
    for (let shard = 1; shard <= shards; shard++) runs.push(await this.runOnce(`--shard=${shard}/${shards}`));
    return runs.reduce(joinRuns);
  }

  private async runOnce(...args: string[]): Promise<Run> {
    this.write({ 'report.json': '' });
    const exit = await this.launch('json', ...args).exit;
    try {
      return { ...exit, ...this.report() };
    } catch (cause) {
      throw new Error(`The runner wrote no report:\n${exit.output}`, { cause });
    }
  }
}

function joinRuns(a: Run, b: Run): Run {
  const sum = (key: keyof Run['counts']): number => a.counts[key] + b.counts[key];
  return {
    code: a.code || b.code,
    output: a.output + b.output,
    tests: [...a.tests, ...b.tests],
    outside: [...a.outside, ...b.outside],
    counts: { passed: sum('passed'), failed: sum('failed'), skipped: sum('skipped') },
  };
}

type Contents = ConstructorParameters<typeof Suite>;

/** Gives `use` a suite, and removes it afterwards. */
export async function withSuite<T>(contents: Contents, use: (suite: Suite) => Promise<T>): Promise<T> {
  const suite = new Suite(...contents);
  try {
    return await use(suite);
  } finally {
    suite.remove();
  }
}

export const run = (...contents: Contents): Promise<Run> => withSuite(contents, (suite) => suite.run());

export const runInTerminal = (...contents: Contents): Promise<Exit> =>
  withSuite(contents, (suite) => suite.launch('terminal').exit);
