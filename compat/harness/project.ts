import { type ChildProcess, spawn } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const COMPAT = fileURLToPath(new URL('..', import.meta.url));

export const inCompat = (...path: string[]): string => join(COMPAT, ...path);
export const readCompat = (...path: string[]): string => fs.readFileSync(inCompat(...path), 'utf8');

/** How a spawned command ended. `output` is its stdout, then its stderr. */
export interface Exit {
  code: number | null;
  output: string;
}

export interface Launch {
  node?: string | undefined;
  env?: Record<string, string> | undefined;
}

/** A user's project in a temporary folder. */
export class Project {
  readonly root: string;

  constructor(folder = 'expectcall') {
    this.root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), `${folder}-`)));
  }

  path(...path: string[]): string {
    return join(this.root, ...path);
  }

  link(path: string, folder: string): void {
    fs.mkdirSync(dirname(this.path(path)), { recursive: true });
    fs.symlinkSync(fs.realpathSync(folder), this.path(path), 'junction');
  }

  write(files: Record<string, string>): void {
    for (const [path, text] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(path)), { recursive: true });
      fs.writeFileSync(this.path(path), text);
    }
  }

  read(path: string): string {
    return fs.readFileSync(this.path(path), 'utf8');
  }

  /** Starts Node, without the variables by which a runner would notice the one that runs these tests. */
  start(
    args: string[],
    { node = process.execPath, env }: Launch = {},
  ): { child: ChildProcess; exit: Promise<Exit> } {
    const { PATH, HOME, SystemRoot } = process.env;
    const child = spawn(node, args, {
      cwd: this.root,
      env: {
        PATH,
        HOME,
        SystemRoot,
        TMPDIR: this.root,
        ...(env?.FORCE_COLOR ? {} : { NO_COLOR: '1' }),
        ...env,
      },
      timeout: 300_000,
    });
    const streams = [child.stdout, child.stderr].map(async (stream) =>
      (await stream.setEncoding('utf8').toArray()).join(''),
    );
    const exit = new Promise<number | null>((resolve, reject) =>
      child.on('close', resolve).on('error', reject),
    );
    return {
      child,
      exit: Promise.all([exit, ...streams]).then(([code, ...texts]) => ({ code, output: texts.join('') })),
    };
  }

  remove(): void {
    fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
  }
}
