// Deno reports an error from the calls that V8 recorded for it, and not from its `stack`. Those would give a code
// frame in the core, and with none, Deno prints the message twice.
import { type Frame, parseFrame } from './stack-lines';

const vm = 'Deno' in globalThis ? globalThis.process?.getBuiltinModule?.('node:vm') : undefined;

/** Has V8 record `lines` as the calls of `error`, by making one call from each of those places. */
export function recordCalls(error: Error, lines: readonly string[]): void {
  if (!vm) return;
  const frames = lines
    .flatMap((line) => parseFrame(line) ?? [])
    .filter(({ file }) => !file.startsWith('ext:'));
  const [first] = frames;
  if (!first) return;
  // Deno reads the code only of a URL. With the `#`, it doesn't map the line through a source map once more.
  const { href } = process.getBuiltinModule('node:url').pathToFileURL(first.file);
  const places = [{ ...first, file: `${href}#` }, ...frames];

  const callFrom = (inner: () => void, { file, line, column }: Frame): (() => void) =>
    vm.runInThisContext(`(inner) => () =>\n${' '.repeat(column - 1)}inner()`, {
      filename: file,
      lineOffset: line - 2,
    })(inner);
  const capture = (): void => Error.captureStackTrace(error, capture);
  const call = places.reduce(callFrom, capture);
  const limit = Error.stackTraceLimit;
  Reflect.set(Error, 'stackTraceLimit', places.length);
  call();
  Reflect.set(Error, 'stackTraceLimit', limit);
  // Deno takes note of the calls as the stack is first read.
  void error.stack;
}
