import { execFile } from 'node:child_process';
import { delimiter } from 'node:path';
import { promisify } from 'node:util';

/** What npm, pnpm, Vitest or a git hook set for the command that runs these tests. */
const OURS =
  /^(npm_(package_|lifecycle_|config_local_prefix)|NODE_(PATH|ENV)$|INIT_CWD$|VITEST|GIT_(DIR|INDEX))/;

/** The machine's own environment, so its Node, npm and registry, and none of the workspace's tools. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

/** Runs a command as a user would in a terminal. Rejects with all that it printed. */
export async function shell(cwd: string, [command = '', ...args]: string[]): Promise<void> {
  try {
    await promisify(execFile)(command, args, { cwd, env, maxBuffer: Infinity });
  } catch (error) {
    const { message, stdout = '' } = error as Error & { stdout?: string };
    throw new Error(`${message}\n${stdout}`);
  }
}
