// Reads the lines of a stack, in the formats of V8, Firefox and Safari.

/** A place in a source file. */
export interface Frame {
  file: string;
  line: number;
  column: number;
}

const V8_LINE = /^\s+at /;
/** `name@url:1:2`. A URL may hold an `@` too, and Safari writes it alone for a function with no name. */
const OTHER_LINE = /^(?:(?![a-z-]+:\/\/)([^@]*)@|(?=[a-z-]+:\/\/))(.+:\d+:\d+|\[native code])$/;

/** A line of any engine's stack as V8 writes it, which all runners read. Undefined if it is no frame. */
export function toV8Line(line: string): string | undefined {
  if (V8_LINE.test(line)) return line;
  const [, name, place] = OTHER_LINE.exec(line) ?? [];
  return place && (name ? `    at ${name} (${place})` : `    at ${place}`);
}

/** The frames of a stack, as V8 writes them. */
export function linesIn(stack: unknown): string[] {
  return typeof stack === 'string' ? stack.split(/\r?\n/).flatMap((line) => toV8Line(line) ?? []) : [];
}

export function parseFrame(text: string): Frame | undefined {
  const body = text.trim().replace(/^at (async )?/, '');
  // A folder's name may hold parentheses, so only the first one can open the location.
  const place = body.endsWith(')') ? body.slice(body.indexOf(' (') + 2, -1) : body;
  // Bun 1.3 leaves out the first column.
  const [, file, line, column = 1] = /^(.*?\D.*?):(\d+)(?::(\d+))?$/.exec(place) ?? [];
  return file === undefined ? undefined : { file: toPath(file), line: Number(line), column: Number(column) };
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
