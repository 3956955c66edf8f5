// What an option must be.

const { isInteger } = Number;

export function isCount(value: unknown): value is number {
  return isInteger(value) && (value as number) >= 0;
}

/** What an option must be, in words and as a test. */
export type OptionCheck = readonly [wanted: string, test: (value: unknown) => boolean];

export const A_FUNCTION: OptionCheck = ['a function', (value) => typeof value === 'function'];
export const A_BOOLEAN: OptionCheck = ['true or false', (value) => typeof value === 'boolean'];
export const A_STRING: OptionCheck = ['a string', (value) => typeof value === 'string'];
export const AN_OBJECT: OptionCheck = [
  'an object',
  (value) => (typeof value === 'object' && value !== null) || typeof value === 'function',
];

export function oneOf(...choices: string[]): OptionCheck {
  return [`one of '${choices.join("', '")}'`, (value) => choices.includes(value as string)];
}
