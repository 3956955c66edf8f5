import { shielded } from '../platform/shield';
import { accepts, mismatchesOf } from '../values/compare';
import { demand, demandFunction, demandList } from '../values/demand';
import { describe } from '../values/mismatch';
import { print } from '../values/print';
import { rejectFactory, type Template, toTemplate } from '../values/template';
import { isObject } from '../values/types';
import * as misuse from '../wording/misuse';
import { listed, tidy } from '../wording/text';
import { eq } from './comparison';
import { ask, matcher, written, writtenOut } from './matcher';
import type { Operand } from './operands';
import { twinMismatches } from './twins';
import type { Matcher } from './types';

/** A function here would be compared by identity, so `not(isValid)` would match nearly everything. */
function operandsOf(name: string, operands: readonly unknown[]): Template[] {
  return shielded(() =>
    operands.map((operand) => {
      rejectFactory(operand);
      if (typeof operand === 'function') throw misuse.bareFunction(name);
      return toTemplate(operand);
    }),
  );
}

function describeAll(templates: Template[], isAll: boolean, negated: boolean): string {
  const needsAll = isAll !== negated;
  if (templates.length === 0) return needsAll ? 'is anything' : 'never matches';
  const text = listed(templates, (template) => describe(template, negated), needsAll ? ' and ' : ' or ');
  return templates.length > 1 ? `${needsAll ? 'both' : 'either'} ${text}` : text;
}

function all<T>(templates: Template[], source: () => string): Matcher<T> {
  return matcher({
    test: (value) => templates.every((template) => accepts(template, value)),
    describe: (negated) => describeAll(templates, true, negated),
    source,
    operands: templates,
    // Only the first that fails: those after it may rely on it.
    within(value) {
      const index = templates.findIndex((template) => !accepts(template, value));
      return index === -1 ? [] : mismatchesOf(templates[index], value);
    },
  });
}

function any<T>(templates: Template[], source: () => string): Matcher<T> {
  return matcher({
    test: (value) => templates.some((template) => accepts(template, value)),
    describe: (negated) => describeAll(templates, false, negated),
    source,
    operands: templates,
    within: (value) => twinMismatches(templates, [['', value]]),
  });
}

/**
 * Matches a value that all of the matchers match. They are tried in order, until one fails.
 *
 * @example
 * expectCall(server).listen(allOf(ge(1024), le(65535)));
 */
export function allOf<T>(...matchers: Operand<T>[]): Matcher<T> {
  const templates = operandsOf('allOf', matchers);
  return all(templates, writtenOut('allOf', templates));
}

/**
 * `allOf`, from a list.
 *
 * @example
 * expectCall(logger).info(allOfArray(words.map(hasSubstr)));
 */
export function allOfArray<T>(matchers: Iterable<Operand<T>>): Matcher<T> {
  const templates = operandsOf('allOfArray', demandList('allOfArray', matchers));
  return all(templates, written('allOfArray', templates));
}

/**
 * Matches a value that at least one of the matchers matches.
 *
 * @example
 * expectCall(http).request(anyOf('GET', 'HEAD'), _);
 */
export function anyOf<T>(...matchers: Operand<T>[]): Matcher<T> {
  const templates = operandsOf('anyOf', matchers);
  return any(templates, writtenOut('anyOf', templates));
}

/**
 * `anyOf`, from a list.
 *
 * @example
 * expectCall(repo).find(anyOfArray(knownIds));
 */
export function anyOfArray<T>(matchers: Iterable<Operand<T>>): Matcher<T> {
  const templates = operandsOf('anyOfArray', demandList('anyOfArray', matchers));
  return any(templates, written('anyOfArray', templates));
}

/**
 * Matches exactly the values that a matcher rejects.
 *
 * @example
 * expectCall(logger).info(not(hasSubstr('password')));
 */
export function not<T>(unwanted: Operand<T>): Matcher<T> {
  const inner = operandsOf('not', [unwanted])[0];
  return matcher({
    test: (value) => !accepts(inner, value),
    describe: (negated) => describe(inner, !negated),
    source: written('not', inner),
    operands: [inner],
    note: (value) => (isObject(inner) && inner.is === 'pattern' ? inner.note?.(value) : undefined),
  });
}

/**
 * Picks one of two matchers, when the rule is set.
 *
 * @example
 * expectCall(files).open(conditional(isWindows, endsWith('.exe'), _));
 */
export function conditional<T>(condition: boolean, ifTrue: Operand<T>, ifFalse: Operand<T>): Matcher<T> {
  demand(
    typeof condition === 'boolean',
    'conditional()',
    'true or false',
    condition,
    'conditional(isAdmin, _, isNull())',
  );
  return eq<T>(condition ? ifTrue : ifFalse);
}

/**
 * Matches a value for which a synchronous predicate holds. A named function makes a better message.
 *
 * @example
 * expectCall(grid).resize(truly((width) => width % 8 === 0));
 */
export function truly<T>(predicate: (value: T) => boolean): Matcher<T> {
  demandFunction('truly', predicate, '(n) => n % 2 === 0');
  shielded(() => rejectFactory(predicate));
  return matcher({
    test: (value) => ask('The predicate of truly()', predicate, value),
    describe: (negated) =>
      `${negated ? "doesn't satisfy" : 'satisfies'} ${tidy(predicate.name || 'the predicate')}`,
    source: () => `truly(${print(predicate)})`,
  });
}
