import { pathToFileURL } from 'node:url';
import type { Project } from '../../compat/harness/project';
import { inCheckout, manifestIn, PACKAGES } from '../checkout.ts';
import { withRootNames } from '../root-names.ts';
import { shell } from './shell.ts';

/** A place that users install from. */
export interface Source {
  name: string;
  /** The packages that it gives. */
  packages: string[];
  /** What to pass to the package manager, and which builds pnpm must be told to allow. */
  offer(scratch: Project): Promise<{ specs: string[]; builds: string[] }>;
  /** Turns text that names the scoped packages into what a user of this source writes. */
  spell(text: string): string;
}

export const tarballs: Source = {
  name: 'tarballs',
  packages: PACKAGES.map((name) => `@expectcall/${name}`),
  offer: async () => ({
    specs: PACKAGES.map((name) =>
      inCheckout('tarballs', `expectcall-${name}-${manifestIn('packages', name).version}.tgz`),
    ),
    builds: [],
  }),
  spell: (text) => text,
};

export const gitUrl: Source = {
  name: 'a git URL',
  packages: ['expectcall'],
  // A new repository with the files as they are now, so neither the branch nor an uncommitted change matters.
  async offer(scratch) {
    const repository = scratch.path('expectcall.git');
    const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgSign=false'];
    const git = [
      'git',
      `--git-dir=${repository}`,
      '--work-tree=.',
      ...settings.flatMap((one) => ['-c', one]),
    ];
    await shell(scratch.root, ['git', 'init', '--bare', repository]);
    await shell(inCheckout(), [...git, 'add', '--all']);
    await shell(inCheckout(), [...git, 'commit', '--no-verify', '--message=Snapshot']);
    const url = `git+${pathToFileURL(repository)}`;
    return { specs: [url], builds: [`expectcall@${url}`] };
  },
  spell: withRootNames,
};
