import { demand } from '../values/demand';
import { print } from '../values/print';
import { is, matcher, written } from './matcher';
import type { Matcher } from './types';

/** How many representable values two numbers may be apart. */
const MAX_ULPS = 4n;

const bytes = new DataView(new ArrayBuffer(8));

/** Numbers each representable value, so that neighbours differ by one and both zeros are 0. */
function ordinal(value: number, bits: 32 | 64): bigint {
  if (bits === 32) bytes.setFloat32(0, Math.abs(value));
  else bytes.setFloat64(0, Math.abs(value));
  const magnitude = bits === 32 ? BigInt(bytes.getUint32(0)) : bytes.getBigUint64(0);
  return value < 0 ? -magnitude : magnitude;
}

interface Closeness {
  readonly operands: number[];
  readonly words: string;
  test(value: number, expected: number): boolean;
}

function inUlps(bits: 32 | 64): Closeness {
  return {
    operands: [],
    words: `${MAX_ULPS} ULP`,
    test(value, expected) {
      const apart = ordinal(value, bits) - ordinal(expected, bits);
      return apart <= MAX_ULPS && apart >= -MAX_ULPS;
    },
  };
}

function within(name: string, tolerance: number): Closeness {
  const isTolerance = typeof tolerance === 'number' && tolerance >= 0;
  demand(isTolerance, `${name}()`, 'a tolerance of 0 or more', tolerance, `${name}(1.5, 0.01)`);
  return {
    operands: [tolerance],
    words: `${tolerance}`,
    test: (value, expected) => value === expected || Math.abs(value - expected) <= tolerance,
  };
}

function close(
  name: string,
  expected: number,
  closeness: Closeness,
  nanMatchesNan: boolean,
): Matcher<number> {
  const example = closeness.operands.length > 0 ? '1.5, 0.01' : '0.3';
  demand(typeof expected === 'number', `${name}()`, 'a number', expected, `${name}(${example})`);
  return matcher({
    subject: 'a number',
    test(value) {
      if (typeof value !== 'number') return false;
      const [isNan, wantsNan] = [Number.isNaN(value), Number.isNaN(expected)];
      return isNan || wantsNan ? isNan && wantsNan && nanMatchesNan : closeness.test(value, expected);
    },
    describe: (negated) =>
      nanMatchesNan && Number.isNaN(expected)
        ? `${is(negated)} NaN`
        : `${is(negated)} within ${closeness.words} of ${print(expected)}`,
    source: written(name, expected, ...closeness.operands),
    note: (value) =>
      typeof value === 'number' && Number.isFinite(value - expected)
        ? `is ${Math.abs(value - expected)} away`
        : undefined,
  });
}

/**
 * Matches a number within 4 units in the last place, which allows for rounding. NaN never matches.
 *
 * @example
 * expectThat(0.1 + 0.2, doubleEq(0.3));
 */
export function doubleEq(expected: number): Matcher<number> {
  return close('doubleEq', expected, inUlps(64), false);
}

/**
 * Like `doubleEq`, at 32-bit precision: for values that went through a `Float32Array`.
 *
 * @example
 * expectThat(Math.fround(0.1), floatEq(0.1));
 */
export function floatEq(expected: number): Matcher<number> {
  return close('floatEq', expected, inUlps(32), false);
}

/**
 * Matches a number that is at most `tolerance` away. NaN never matches.
 *
 * @example
 * expectCall(oven).heat(doubleNear(180, 0.5));
 */
export function doubleNear(expected: number, tolerance: number): Matcher<number> {
  return close('doubleNear', expected, within('doubleNear', tolerance), false);
}

/**
 * Like `doubleEq`, but NaN matches NaN.
 *
 * @example
 * expectThat(0 / 0, nanSensitiveDoubleEq(NaN));
 */
export function nanSensitiveDoubleEq(expected: number): Matcher<number> {
  return close('nanSensitiveDoubleEq', expected, inUlps(64), true);
}

/**
 * Like `floatEq`, but NaN matches NaN.
 *
 * @example
 * expectThat(0 / 0, nanSensitiveFloatEq(NaN));
 */
export function nanSensitiveFloatEq(expected: number): Matcher<number> {
  return close('nanSensitiveFloatEq', expected, inUlps(32), true);
}

/**
 * Like `doubleNear`, but NaN matches NaN.
 *
 * @example
 * expectThat(0 / 0, nanSensitiveDoubleNear(NaN, 0.5));
 */
export function nanSensitiveDoubleNear(expected: number, tolerance: number): Matcher<number> {
  return close('nanSensitiveDoubleNear', expected, within('nanSensitiveDoubleNear', tolerance), true);
}

/**
 * Matches the number NaN.
 *
 * @example
 * expectThat(Number('x'), isNan());
 */
export function isNan(): Matcher<number> {
  return matcher({
    subject: 'a number',
    test: (value) => Number.isNaN(value),
    describe: (negated) => `${is(negated)} NaN`,
    source: written('isNan'),
  });
}
