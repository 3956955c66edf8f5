// Lays out a project's node_modules from the workspace, which is much quicker than installing.
import { cpSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { inCompat, type Project, readCompat } from './project';

/** Copies an installed package to `path`, and links its dependencies, which pnpm keeps beside it. */
export function copyPackage(project: Project, path: string, installed: string): void {
  const real = realpathSync(installed);
  const isWanted = (file: string): boolean => !file.startsWith('node_modules', real.length + 1);
  cpSync(real, project.path(path), { recursive: true, filter: isWanted });
  project.link(`${path}/node_modules`, `${real}/..`);
}

/** Gives `project` the built core and `plugin`, and the packages of a fixture under runners/. */
export function addPackages(project: Project, fixture: string, plugin?: string): void {
  // Copies, as a link would resolve the runner from the workspace and not from this project.
  for (const name of plugin ? ['core', plugin] : ['core']) {
    for (const part of ['package.json', 'dist']) {
      const target = project.path('node_modules/@expectcall', name, part);
      cpSync(inCompat('../packages', name, part), target, { recursive: true });
    }
  }
  const { devDependencies } = JSON.parse(readCompat('runners', fixture, 'package.json'));
  for (const name of Object.keys(devDependencies)) {
    const installed = inCompat('runners', fixture, 'node_modules', name);
    // Mocha resolves `--require` from its own folder, so a link would load the workspace's plugin.
    if (name === 'mocha') copyPackage(project, 'node_modules/mocha', installed);
    else project.link(`node_modules/${name}`, installed);
    // The Jest plugin's types extend this package, which npm and pnpm both hoist.
    if (name === '@jest/globals') {
      const jestExpect = realpathSync(join(realpathSync(installed), '../expect'));
      project.link('node_modules/expect', join(jestExpect, '../../expect'));
    }
  }
}
