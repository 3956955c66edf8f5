// Temporal's values, native or from a polyfill. Each is compared by a text that holds all of its state.
import { tidy } from '../../wording/text';
import { chainFrom, ownValue } from '../reading';
import { type Kind, stringKeys } from './kind';

type Parts = Readonly<Record<string, unknown>>;
type Write = (options?: object) => string;

function temporal(name: string, textOf = (write: Write, _parts: Parts) => write()): Record<string, Kind> {
  const tag = `Temporal.${name}`;
  const recognises = (prototype: object) => ownValue(prototype, Symbol.toStringTag) === tag;
  const kind: Kind = {
    recognises,
    form: 'scalar',
    keys: stringKeys,
    read(value: Parts) {
      // A subclass's own `toString` may leave something out.
      const base = [...chainFrom(Object.getPrototypeOf(value))].findLast(recognises) as { toString: Write };
      return textOf((options) => base.toString.call(value, options), value);
    },
    // A polyfill's classes may be minified.
    show: (text: string, shown) => `${shown.name.length > 2 ? shown.name : name}(${tidy(text)})`,
  };
  return { [tag]: kind };
}

/** A month and day keep a year, and a year and month keep a day. The short text leaves it out. */
const withReference = (usual: RegExp) => (write: Write) => {
  const full = write({ calendarName: 'always' });
  return usual.test(full) ? write() : full;
};

const FRACTIONS = ['milliseconds', 'microseconds', 'nanoseconds'];

export const TEMPORAL: Record<string, Kind> = {
  ...temporal('Instant'),
  ...temporal('PlainDate'),
  ...temporal('PlainTime'),
  ...temporal('PlainDateTime'),
  ...temporal('PlainMonthDay', withReference(/^1972-/)),
  ...temporal('PlainYearMonth', withReference(/-01\[/)),
  // The text rounds the offset to minutes.
  ...temporal('ZonedDateTime', (write, { offset }) =>
    String(offset).length > '+00:00'.length ? `${write()} at ${offset}` : write(),
  ),
  // The text writes 1000 milliseconds as a second.
  ...temporal('Duration', (write, parts) =>
    FRACTIONS.some((unit) => Math.abs(parts[unit] as number) >= 1000)
      ? `${write()} with ${FRACTIONS.flatMap((unit) => (parts[unit] ? `${parts[unit]} ${unit}` : [])).join(', ')}`
      : write(),
  ),
};
