// Puts failures together into the one error that a test reports.
import { type Failure, MockError } from '../platform/errors';
import { locate, type Site, userFrames } from '../platform/frames';
import type { Report } from '../tree/findings';
import type { Diff } from '../values/print';
import { clip, plural, times } from '../wording/text';
import { showPlace } from './rules';

export type { Report };

const FAILURE_LIMIT = 6000;
/** With the closing lines, a message stays under 10,000 characters. */
const MESSAGE_LIMIT = 8000;

interface Extras {
  description?: string | undefined;
  diff?: Diff | undefined;
  shows?: readonly { readonly serial: number }[];
  /** The rule's site, where the failure is about a rule and the message names its line. */
  rule?: Site;
}

export function report(
  kind: Failure['kind'],
  site: Site,
  lines: readonly string[],
  extras: Extras = {},
): Report {
  const { description, diff, shows = [], rule } = extras;
  const frame = locate(rule ?? site);
  const failure: Failure = { kind, message: clip(lines.join('\n'), FAILURE_LIMIT) };
  if (description !== undefined) failure.description = description;
  if (frame) failure.location = `${frame.file}:${frame.line}`;
  const place = rule ? undefined : frame;
  return { failure, frames: userFrames(site), place, diff, shows: shows.map(({ serial }) => serial) };
}

/** What a scope has to report. */
export interface Findings {
  /** A line that goes before them. */
  readonly heading?: string;
  /** Those that are spelled out. */
  readonly reports: readonly Report[];
  /** How many more there were. */
  readonly omitted?: number;
  /** Unmet expectations that share one line, and that line, unless the reports have shown them all. */
  readonly brief?: { readonly reports: readonly Report[]; readonly line: string | undefined };
  /** A text that goes after them. */
  readonly note?: string | undefined;
}

/** A retry loop makes the same failure again and again, and one entry does for all. */
function runsOf(reports: readonly Report[]): { report: Report; count: number }[] {
  const runs: { report: Report; count: number }[] = [];
  for (const report of reports) {
    const run = runs.at(-1);
    const { message, location } = report.failure;
    if (run?.report.failure.message === message && run.report.failure.location === location) run.count++;
    else runs.push({ report, count: 1 });
  }
  return runs;
}

export function toError({ heading, reports, omitted = 0, brief, note }: Findings): MockError {
  const parts: string[] = [];
  let room = MESSAGE_LIMIT;
  const spelled = reports.some(({ isEcho }) => !isEcho) ? reports.filter(({ isEcho }) => !isEcho) : reports;
  let more = spelled.length + omitted;
  for (const { report, count } of runsOf(spelled)) {
    const { message } = report.failure;
    const placed = parts.length === 0 ? message : message.replace(/$/m, () => showPlace(report.place));
    const text = count > 1 ? `${placed}\n\nThis happened ${times(count)}.` : placed;
    room -= text.length + 2;
    if (room < 0) break;
    parts.push(text);
    more -= count;
  }
  if (more > 0) parts.push(`… and ${plural(more, 'more failure')}`);
  if (brief?.line) parts.push(brief.line);
  if (note) parts.push(clip(note, Math.max(room, 0) + 200));
  if (heading) parts.unshift(heading);

  const all = [...reports, ...(brief?.reports ?? [])];
  const { frames = [], diff } = all[0] ?? {};
  const error = new MockError(
    parts.join('\n\n'),
    all.map(({ failure }) => failure),
    frames,
  );
  return diff ? Object.assign(error, diff, { showDiff: true }) : error;
}
