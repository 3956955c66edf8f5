// The second setup file of a project in browser mode. A page's stacks name the modules as Vite has served them,
// so the core asks here for the user's own file and line, as it words a failure.
import { inject, vi } from 'vitest';
// Private, but in the page already, and a missing name is no error in a namespace.
import * as internals from 'vitest/internal/browser';
import { ROOT_KEY } from './options';

interface Frame {
  file: string;
  line: number;
  column: number;
}

type Decoder = new (map: unknown, path: string) => object;
type Lookup = (map: object, at: Omit<Frame, 'file'>) => { source: string | null; line: number } | null;

// The second of each pair is Vitest 3's.
const names = internals as unknown as Record<'DecodedMap' | 'TraceMap', Decoder> &
  Record<'getOriginalPosition' | 'originalPositionFor', Lookup>;
const SourceMap = names.DecodedMap ?? names.TraceMap;
const lookUp = names.getOriginalPosition ?? names.originalPositionFor;

interface Request {
  responseText: string;
  open(method: string, url: string, async: boolean): void;
  send(): void;
}

// Saved before a test can replace them.
const { URL, XMLHttpRequest } = globalThis as typeof globalThis & {
  XMLHttpRequest: { new (): Request; prototype: Request };
};
const { open, send } = XMLHttpRequest.prototype;

/** Synchronous, since a failed call throws its message at once. */
function download(url: string): string {
  const request = new XMLHttpRequest();
  open.call(request, 'GET', url, false);
  send.call(request);
  return request.responseText;
}

const root = (inject as (key: string) => string)(ROOT_KEY);

/** Vite serves a file under its path from the root, under its whole path, or under that behind `/@fs`. */
function pathOf(url: string): string {
  const path = decodeURIComponent(new URL(url).pathname);
  if (path.startsWith('/@fs/')) return path.replace(/^\/@fs(\/(?=[a-z]:))?/i, '');
  return path.startsWith(`${root}/`) ? path : root + path;
}

const withoutQuery = (url: string): string => url.replace(/\?.*/, '');

const maps = new Map<string, object | undefined>();

function mapOf(url: string): object | undefined {
  if (!maps.has(url)) {
    maps.set(url, undefined);
    const [, link] = /\/\/# sourceMappingURL=(\S+)\s*$/.exec(download(url)) ?? [];
    if (link) maps.set(url, new SourceMap(JSON.parse(download(new URL(link, url).href)), pathOf(url)));
  }
  return maps.get(url);
}

function sourceOf(frame: Frame): Frame {
  const { file: url, line, column } = frame;
  if (!/^https?:/.test(url)) return frame;
  const served = { ...frame, file: withoutQuery(url) };
  try {
    served.file = pathOf(url);
    // The core also asks about libraries, in tests that pass, only to tell them from the user's code.
    const map = url.includes('/node_modules/') ? undefined : mapOf(url);
    const found = map && lookUp(map, { line, column: column - 1 });
    return found?.source ? { file: withoutQuery(found.source), line: found.line, column } : served;
  } catch {
    // A failure is worth more than its line.
    return served;
  }
}

/** The URL of the code behind `vi.fn`. It is seen from a getter, as calling a mock would count in the call order. */
function findMocker(): string | undefined {
  let stack = '';
  const get = () => {
    stack = new Error().stack ?? '';
  };
  vi.isMockFunction(Object.defineProperty(() => {}, '_isMockFunction', { get }));
  return stack.match(/https?:[^?\n]+?(?=\?|:\d+:\d+\)?$)/gm)?.[1];
}

// Under `isolate: false`, the first file's stays, as it saw the page before any test did.
(globalThis as Record<symbol, unknown>)[Symbol.for('expectcall.page')] ??= { sourceOf, mocker: findMocker() };
