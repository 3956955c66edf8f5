import { readdirSync } from 'node:fs';
import { driverOf, type Runner } from './matrix';
import { inCompat, readCompat } from './project';
import type { SetUp, Version } from './runner';

/**
 * A file under scenarios/. Each test's title ends in its verdict: `=> passes`, `=> skipped`, or the findings
 * of its failure, in order. Comments at the top give the rest: `// needs: concurrency, vi.mock`.
 */
export interface Scenario {
  name: string;
  /** The features that a driver must have to run it. */
  needs: string[];
  /** The findings that belong to no test, in any order. */
  outside: string[];
}

export const sourceOf = (name: string): string => readCompat('scenarios', `${name}.js`);

function readScenario(file: string): Scenario {
  const name = file.replace(/\.js$/, '');
  const listed = (key: string): string[] =>
    new RegExp(`^// ${key}: (.+)`, 'm').exec(sourceOf(name))?.[1]?.split(/, */) ?? [];
  return { name, needs: listed('needs'), outside: listed('outside') };
}

export const SCENARIOS: Scenario[] = readdirSync(inCompat('scenarios')).sort().map(readScenario);

/** The modules that scenarios import. */
export const SUPPORT: Record<string, string> = Object.fromEntries(
  readdirSync(inCompat('support')).map((name) => [name, readCompat('support', name)]),
);

/** Why `runner` can't run `scenario`, if it can't. */
export function reasonToSkip({ name, needs }: Scenario, runner: Runner, setUp: SetUp): string | undefined {
  const driver = driverOf(runner.family);
  const features = driver.features(runner, setUp);
  const lacking = needs.find((need) => features[need] !== true);
  if (lacking) return (features[lacking] as string | false | undefined) || `It needs ${lacking}`;
  return (runner.differs?.[name] ?? driver.differs[name])?.skip;
}

/** What a runner of `family` must report for `scenario`, as sorted `title => verdict` lines. */
export function expectedOf(
  { name, outside }: Scenario,
  family: string,
  version?: Version,
): { tests: string[]; outside: string[] } {
  const own = version?.differs?.[name] ?? driverOf(family).differs[name];
  const tests = [...sourceOf(name).matchAll(/(['"])((?:(?!\1).)+) => ([a-z, -]+)\1/g)].flatMap(
    ([, , title = '', stated]) => {
      const verdict = own?.tests && title in own.tests ? own.tests[title] : stated;
      return verdict ? `${title} => ${verdict}` : [];
    },
  );
  return { tests: tests.sort(), outside: (own?.outside ?? outside).toSorted() };
}
