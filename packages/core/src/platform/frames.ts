import { shared } from './shared';
import { flags, shielded } from './shield';
import { type Frame, linesIn, parseFrame, toV8Line } from './stack-lines';

export type { Frame };

/** A captured stack. The engine formats it when `stack` is first read, which only a failure does. */
export interface Site {
  stack?: unknown;
}

export const stacks = shared('stacks', () => ({
  /** Where the plugin called the core from. Its frames are hidden like the core's. */
  plugin: undefined as Site | undefined,
}));

/** What a plugin that runs in a browser knows about its frames, which name modules as they were served. */
interface Page {
  sourceOf(frame: Frame): Frame;
  /** The bundle that holds the runner's mock functions, among much else. */
  mocker: string | undefined;
}

const PAGE = Symbol.for('expectcall.page');
const page = () => (globalThis as { [PAGE]?: Page })[PAGE];

/** A mock function takes up to two frames. Any more in its bundle are of the runner's other work. */
const MOCKER_FRAMES = 2;

/** How many frames of the core may stand above the user's, and use up the stack trace limit. */
const OWN_FRAMES = 20;

/** From `capture` to the user's line, when a rule is set. */
const CALLER_DEPTH = 4;

/** Firefox gives its errors a `lineNumber`. Safari's engine, which is Bun's too, gives them a `line`. */
const isOfV8 = (error: Error) => !('line' in error || 'lineNumber' in error);
const isV8 = 'captureStackTrace' in Error && isOfV8(new Error());

/** The frames of a runtime itself, by the names that Node, Deno and Bun give their files. */
const RUNTIME = /^(node|ext|bun|internal):|^(native|unknown)$/;

/** The libraries whose mock functions take rules. Their frames stand between the core and a mock's caller. */
const MOCK_LIBRARY =
  /node_modules[\\/](jest-mock|tinyspy|sinon|@vitest[\\/]spy|vitest[\\/]dist[\\/]chunks[\\/]spy)[\\/.]/;

const frameLimit = (): number => Error.stackTraceLimit ?? 10;

/**
 * Only V8 can be trusted to start below a function: a tail call takes its frame away, and Bun then gives no frame
 * at all. Elsewhere the core's frames are captured too, and left out when the stack is read.
 */
function capture(depth: number, below: (...args: never[]) => unknown): Site {
  const limit = Error.stackTraceLimit;
  if (limit === 0) return {};
  // Firefox has none.
  if (limit === undefined) return new Error();
  let site: Site = {};
  // Reflect.set, since an assignment throws where the built-ins are frozen.
  set(Error, 'stackTraceLimit', isV8 ? depth : Math.max(depth, CALLER_DEPTH));
  if (isV8) Error.captureStackTrace(site, below);
  else site = new Error();
  set(Error, 'stackTraceLimit', limit);
  return site;
}

const { set } = Reflect;

/**
 * The one frame that called `entry`. Cheap enough for every rule, if `entry` calls this itself: V8 works
 * through each frame in between. That is also why this does without `shielded`, and there without `capture`.
 */
export function captureCaller(entry: (...args: never[]) => unknown): Site {
  const wasShielded = flags.shielded;
  flags.shielded = true;
  try {
    const limit = Error.stackTraceLimit;
    if (!isV8 || !limit) return capture(1, entry);
    const site: Site = {};
    set(Error, 'stackTraceLimit', 1);
    Error.captureStackTrace(site, entry);
    set(Error, 'stackTraceLimit', limit);
    return site;
  } finally {
    flags.shielded = wasShielded;
  }
}

/** The whole stack, for a failure. */
export function captureStack(): Site {
  return capture(frameLimit() + OWN_FRAMES, captureStack);
}

const linesOf = (site: Site | undefined): string[] => linesIn(site?.stack);

function fileOf(line: string | undefined): string | undefined {
  // A page loads the same file under many queries.
  return parseFrame(line ?? '')
    ?.file.replaceAll('\\', '/')
    .replace(/^(https?:[^?]*)\?.*/, '$1');
}

/** The start of the core's paths, from the path of this file: in the sources, built, or pre-bundled by Vite. */
const OWN_PATH = /^.*\/(src\/(?=platform\/[^/]+$)|dist\/(?=(core\/)?[^/]+$)|deps(_\w+)?\/[^/]+$)/;

/** The core's other copies: a page's pre-bundled one, and one that a later loader maps back to `src`. */
const OTHER_COPY =
  /\/node_modules\/(@expectcall\/core|expectcall)\/|\/deps\/(@expectcall_core|expectcall)[_.]/;

let ownPath: string | undefined;

function isOwn(file: string): boolean {
  ownPath ??= OWN_PATH.exec(fileOf(linesOf(captureStack())[0]) ?? '')?.[0] ?? '';
  return (
    (ownPath !== '' && file.startsWith(ownPath)) ||
    OTHER_COPY.test(file) ||
    /^(node|ext):.*async_(hooks|local)/.test(file)
  );
}

function pluginFile(): string | undefined {
  return linesOf(stacks.plugin)
    .map(fileOf)
    .find((file) => file !== undefined && !isOwn(file));
}

/** A site's stack lines from the user's first one on, without those of the core and its plugin. */
export function userFrames(site: Site | undefined): string[] {
  const plugin = pluginFile();
  const kept: string[] = [];
  let inMocker = 0;
  for (const line of linesOf(site)) {
    const file = fileOf(line);
    if (file !== undefined && isOwn(file)) continue;
    if (kept.length === 0 && MOCK_LIBRARY.test(line)) continue;
    if (kept.length === 0 && file === page()?.mocker && file && ++inMocker <= MOCKER_FRAMES) continue;
    // A file that opens scopes may be the user's own, and call a mock too.
    const hidden =
      kept.length === 0
        ? file === undefined || RUNTIME.test(file) || (file === plugin && file.includes('/node_modules/'))
        : file && file === plugin;
    if (!hidden) kept.push(line);
  }
  return kept.slice(0, frameLimit() || 1);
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
    const plugin = pluginFile();
    const isUsers = (line: string) => {
      const file = fileOf(toV8Line(line));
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

/** The user's line in a site. Only this is mapped, as a runner maps the stack of an error by itself. */
export function locate(site: Site | undefined): Frame | undefined {
  const frame = parseFrame(userFrames(site)[0] ?? '');
  return frame && (page()?.sourceOf(frame) ?? frame);
}
