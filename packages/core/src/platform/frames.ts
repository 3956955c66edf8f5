import { shared } from './shared';
import { flags, shielded } from './shield';

/** A captured stack. The engine formats it when `stack` is first read, which only a failure does. */
export interface Site {
  stack?: unknown;
}

/** A place in a source file. */
export interface Frame {
  file: string;
  line: number;
}

export const stacks = shared('stacks', () => ({
  /** Where the plugin called the core from. Its frames are hidden like the core's. */
  plugin: undefined as Site | undefined,
}));

/** How many frames of the core may stand above the user's, and use up the stack trace limit. */
const OWN_FRAMES = 20;

const FRAME = /^\s+at /;

function capture(depth: number, below: (...args: never[]) => unknown): Site {
  const site: Site = {};
  const limit = Error.stackTraceLimit;
  if (limit === 0 || !Error.captureStackTrace) return site;
  // Reflect.set, since an assignment throws where the built-ins are frozen.
  set(Error, 'stackTraceLimit', depth);
  Error.captureStackTrace(site, below);
  set(Error, 'stackTraceLimit', limit);
  return site;
}

const { set } = Reflect;

/**
 * The one frame that called `entry`. Cheap enough for every rule, if `entry` calls this itself: the engine
 * works through each frame in between. That is also why the shield is raised here without `shielded`.
 */
export function captureCaller(entry: (...args: never[]) => unknown): Site {
  const wasShielded = flags.shielded;
  flags.shielded = true;
  try {
    return capture(1, entry);
  } finally {
    flags.shielded = wasShielded;
  }
}

/** The whole stack, for a failure. */
export function captureStack(): Site {
  return capture((Error.stackTraceLimit || 0) + OWN_FRAMES, captureStack);
}

function linesOf(site: Site | undefined): string[] {
  const stack = site?.stack;
  return typeof stack === 'string' ? stack.split(/\r?\n/).filter((line) => FRAME.test(line)) : [];
}

function parseFrame(text: string): Frame | undefined {
  const body = text.trim().replace(/^at (async )?/, '');
  // A folder's name may hold parentheses, so only the first one can open the location.
  const place = body.endsWith(')') ? body.slice(body.indexOf(' (') + 2, -1) : body;
  const [, file, line] = /^(.+):(\d+):\d+$/.exec(place) ?? [];
  return file === undefined ? undefined : { file: toPath(file), line: Number(line) };
}

function toPath(file: string): string {
  if (!file.startsWith('file://')) return file;
  const path = file.replace(/^file:\/\/(\/(?=[a-z]:))?|[?#].*$/gi, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function fileOf(line: string | undefined): string | undefined {
  return parseFrame(line ?? '')?.file.replaceAll('\\', '/');
}

let ownFolder: string | undefined;

function isOwn(file: string): boolean {
  ownFolder ??= /^.*\/(dist|src)\//.exec(fileOf(linesOf(captureStack())[0]) ?? '')?.[0];
  return (ownFolder !== undefined && file.startsWith(ownFolder)) || /^node:.*async_(hooks|local)/.test(file);
}

/** A site's stack lines from the user's first one on, without those of the core and its plugin. */
export function userFrames(site: Site | undefined): string[] {
  const plugin = fileOf(linesOf(stacks.plugin)[0]);
  const kept: string[] = [];
  for (const line of linesOf(site)) {
    const file = fileOf(line);
    if (file !== undefined && isOwn(file)) continue;
    const hidden =
      kept.length === 0 ? file === undefined || file.startsWith('node:') : file && file === plugin;
    if (!hidden) kept.push(line);
  }
  return kept.slice(0, Error.stackTraceLimit || 1);
}

/**
 * Takes the frames of the core and its plugin out of an error's stack. They lie under every test that runs in
 * a scope.
 *
 * @example
 * for (const error of ownErrors) hideOwnFrames(error);
 */
export function hideOwnFrames(error: unknown): void {
  shielded(() => {
    const plugin = fileOf(linesOf(stacks.plugin)[0]);
    const isUsers = (line: string) => {
      const file = FRAME.test(line) ? fileOf(line) : undefined;
      return file === undefined || (file !== plugin && !isOwn(file));
    };
    try {
      const site = error as Site;
      site.stack = (site.stack as string).split('\n').filter(isUsers).join('\n');
    } catch {
      // Anything can be thrown. What has no stack to write is left as it is.
    }
  });
}

/** The user's line in a site. */
export function locate(site: Site | undefined): Frame | undefined {
  return parseFrame(userFrames(site)[0] ?? '');
}
