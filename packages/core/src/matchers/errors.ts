import { accepts, mismatchesOf } from '../values/compare';
import { demandClass } from '../values/demand';
import { describe } from '../values/mismatch';
import { printTemplate, printThrown } from '../values/print';
import { type Template, toTemplate } from '../values/template';
import { type Class, dropsPromise, isInstance } from '../values/types';
import { tidy } from '../wording/text';
import { derive, matcher } from './matcher';
import { field } from './members';
import type { Operand } from './operands';
import type { Expected, Matcher } from './types';
import { _ } from './wildcards';

type Outcome = { error: unknown } | 'returns' | 'returns a promise' | 'is no function';

function outcomeOf(value: unknown): Outcome {
  if (typeof value !== 'function') return 'is no function';
  try {
    return dropsPromise(value()) ? 'returns a promise' : 'returns';
  } catch (error) {
    return { error };
  }
}

function throwing(
  name: string,
  type: Class,
  inner: Template,
  shown: Template[],
  lead = 'that',
): Matcher<() => unknown> {
  demandClass(name, type, 'TypeError, _');
  const typeName = () => tidy(String(type.name));
  const thrownBy = (value: unknown) => {
    const outcome = derive(outcomeOf, value);
    return typeof outcome === 'object' && isInstance(outcome.error, type) ? outcome : undefined;
  };
  return matcher({
    subject: 'a function',
    operands: [inner],
    test(value) {
      const thrown = thrownBy(value);
      return thrown !== undefined && accepts(inner, thrown.error);
    },
    describe: (negated) =>
      `${negated ? "doesn't throw" : 'throws'} an instance of ${typeName()}${shown.length > 0 ? ` ${lead} ${describe(shown[0])}` : ''}`,
    source: () => `${name}(${[typeName(), ...shown.map(printTemplate)].join(', ')})`,
    note(value) {
      const outcome = derive(outcomeOf, value);
      return typeof outcome === 'object' ? `throws ${printThrown(outcome.error)}` : outcome;
    },
    within(value) {
      const thrown = thrownBy(value);
      return thrown ? mismatchesOf(inner, thrown.error, ' (its error)') : [];
    },
  });
}

/**
 * Calls a function with no arguments, and matches if it throws an instance of a class, synchronously.
 *
 * @example
 * expectThat(() => parse('{'), throwsError(SyntaxError));
 */
export function throwsError<E>(type: Class<E>, error?: Operand<E>): Matcher<() => unknown> {
  const inner = toTemplate(error === undefined ? _ : error);
  return throwing('throwsError', type, inner, error === undefined ? [] : [inner]);
}

/**
 * Like `throwsError`, with a matcher for the error's message.
 *
 * @example
 * expectThat(() => withdraw(-1), throwsMessage(RangeError, hasSubstr('negative')));
 */
export function throwsMessage(
  type: Class<{ message: string }>,
  message: Expected<string>,
): Matcher<() => unknown> {
  return throwing(
    'throwsMessage',
    type,
    toTemplate(field('message', message)),
    [toTemplate(message)],
    'whose message',
  );
}
