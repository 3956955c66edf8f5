import { shielded } from '../platform/shield';
import { demand, oneOf } from '../values/demand';
import { is, matcher, written } from './matcher';
import type { AnyArgs, Matcher } from './types';

const anything = {
  test: () => true,
  describe: (negated: boolean) => (negated ? 'never matches' : 'is anything'),
};

/**
 * Matches any one value, also an omitted argument.
 *
 * @example
 * expectCall(mailer).send('ada@example.com', _);
 */
export const _: Matcher<unknown> = matcher({ ...anything, source: () => '_' });

/**
 * Matches all remaining arguments, or none. It goes last.
 *
 * @example
 * expectCall(logger).log('error', anyArgs);
 */
export const anyArgs = matcher({
  ...anything,
  source: () => 'anyArgs',
  takesRest: true,
}) as unknown as AnyArgs;

interface TypesByName {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
  symbol: symbol;
  undefined: undefined;
  function: object;
  object: object;
}

const [A_TYPE, isTypeName] = oneOf(
  'string',
  'number',
  'bigint',
  'boolean',
  'symbol',
  'undefined',
  'function',
  'object',
);

/**
 * Matches a value by its `typeof`. `null` is no `'object'` here.
 *
 * @example
 * expectCall(cache).set(ofType('string'), _);
 */
export function ofType<Name extends keyof TypesByName>(name: Name): Matcher<TypesByName[Name]> {
  demand(
    shielded(() => isTypeName(name)),
    'ofType()',
    A_TYPE,
    name,
    "ofType('string')",
  );
  return matcher({
    test: (value) => typeof value === name && value !== null,
    describe: (negated) => `${is(negated)} of type ${name}`,
    source: written('ofType', name),
  });
}
