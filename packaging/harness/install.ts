import { Project } from '../../compat/harness/project';
import { manifestIn } from '../checkout.ts';
import { shell } from './shell.ts';
import type { Source } from './sources.ts';

/** What the tests need besides expectcall, by the fixture package that locks its version. */
const TOOLS = {
  'jest-30': [
    'jest',
    '@jest/globals',
    'babel-jest',
    '@babel/core',
    '@babel/preset-typescript',
    '@babel/plugin-transform-modules-commonjs',
  ],
  'vitest-5': ['vitest'],
  'mocha-12': ['mocha', 'chai', '@types/chai', '@sinonjs/fake-timers'],
};

const tools = Object.entries(TOOLS).flatMap(([fixture, names]) =>
  names.map((name) => `${name}@${manifestIn('compat/runners', fixture, 'node_modules', name).version}`),
);

/** The runners' own install scripts, which pnpm wants a word on. They work without. */
const REFUSED_BUILDS = ['!@parcel/watcher', '!esbuild', '!unrs-resolver'];

/** Each package manager's command that adds development dependencies. */
export const MANAGERS = {
  // npm 12 refuses git URLs unless it is told otherwise.
  npm: () => ['npm', 'install', '--save-dev', '--allow-git=root', '--no-audit', '--no-fund'],
  pnpm: (builds: string[]) => [
    ...(manifestIn().scripts.pnpm ?? '').split(' '),
    'add',
    '--save-dev',
    ...[...builds, ...REFUSED_BUILDS].map((build) => `--allow-build=${build}`),
  ],
};

/** Installs expectcall and Jest, Vitest and Mocha into an empty project. */
export async function install(
  project: Project,
  source: Source,
  manager: keyof typeof MANAGERS,
): Promise<void> {
  const scratch = new Project();
  try {
    const { specs, builds } = await source.offer(scratch);
    project.write({ 'package.json': '{}' });
    await shell(project.root, [...MANAGERS[manager](builds), ...specs, ...tools]);
  } finally {
    scratch.remove();
  }
}
