import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Temporal as Reference } from '@js-temporal/polyfill';
import { Temporal as Small } from 'temporal-polyfill/full';
import { describe, expect, test } from 'vitest';
import { isMatch, printed, whyNot } from './verdicts';

// Before Node 26 it is behind a flag, which only a new realm picks up.
if (!globalThis.Temporal) setFlagsFromString('--harmony-temporal');

const IMPLEMENTATIONS = Object.entries({
  '@js-temporal/polyfill': Reference,
  'temporal-polyfill': Small,
  native: runInNewContext('Temporal'),
});

/** No two are equal, though many are the same moment or span. */
const valuesOf = (T) => [
  T.Instant.from('2020-01-01T00:00Z'),
  T.Instant.from('2020-01-01T00:00:00.000000001Z'),
  T.PlainDate.from('2020-01-01'),
  T.PlainDate.from('2020-01-02'),
  T.PlainDate.from('2020-01-01[u-ca=gregory]'),
  T.PlainTime.from('12:00'),
  T.PlainTime.from('12:00:00.000000001'),
  T.PlainDateTime.from('2020-01-01T00:00'),
  T.PlainDateTime.from('2020-01-01T00:00[u-ca=gregory]'),
  T.PlainYearMonth.from('2020-01'),
  new T.PlainYearMonth(2020, 1, 'iso8601', 2),
  T.PlainMonthDay.from('01-01'),
  new T.PlainMonthDay(1, 1, 'iso8601', 2000),
  T.ZonedDateTime.from('2020-01-01T00:00[UTC]'),
  T.ZonedDateTime.from('2020-01-01T00:00[Europe/London]'),
  T.ZonedDateTime.from('2020-01-01T01:00[Europe/Paris]'),
  T.ZonedDateTime.from('2020-01-01T01:00[Europe/Paris][u-ca=gregory]'),
  T.ZonedDateTime.from('2020-10-25T02:30+02:00[Europe/Paris]'),
  T.ZonedDateTime.from('2020-10-25T02:30+01:00[Europe/Paris]'),
  T.Duration.from({ hours: 1 }),
  T.Duration.from({ minutes: 60 }),
  T.Duration.from({ seconds: 1 }),
  T.Duration.from({ milliseconds: 1000 }),
  T.Duration.from({ microseconds: 1_000_000 }),
];

describe.each(IMPLEMENTATIONS)('%s', (_name, T) => {
  test('each value equals its twin from any implementation, and nothing else', () => {
    const values = valuesOf(T);
    for (const twins of [valuesOf(T), valuesOf(Reference)]) {
      const equal = values.map((value) => [...twins.keys()].filter((index) => isMatch(value, twins[index])));
      expect(equal).toEqual(values.map((_value, index) => [index]));
    }
  });

  test('each prints in a way of its own', () => {
    expect(new Set(valuesOf(T).map(printed)).size).toBe(valuesOf(T).length);
    expect(whyNot({ due: T.PlainDate.from('2020-01-01') }, { due: T.PlainDate.from('2020-01-02') })).toBe(
      'due: expected PlainDate(2020-01-01), got PlainDate(2020-01-02)',
    );
  });

  test("a subclass is another class, and its toString doesn't decide", () => {
    class Day extends T.PlainDate {
      toString() {
        return 'a day';
      }
    }
    const others = [new Day(2020, 1, 1), new Day(2020, 1, 2), new T.PlainDate(2020, 1, 1), '2020-01-01'];
    expect(others.map((other) => isMatch(new Day(2020, 1, 1), other))).toEqual([true, false, false, false]);
  });
});
