import { demand } from '../values/demand';
import { printStep } from '../values/print';
import { dropsPromise, isObject } from '../values/types';
import * as misuse from '../wording/misuse';
import { listed, tidy } from '../wording/text';
import { derive, matcher } from './matcher';
import type { Matcher } from './types';

/** The part of the Standard Schema interface that matching needs. */
interface StandardSchema {
  readonly '~standard': {
    readonly vendor: string;
    readonly validate: (value: unknown) => Validation | Promise<Validation>;
  };
}

interface Validation {
  readonly issues?: readonly Issue[] | undefined;
}

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

function printIssue({ message, path = [] }: Issue): string {
  const steps = Array.from(path, (step) => printStep(isObject(step) ? step.key : step));
  const place = steps.join('').replace(/^\./, '');
  return `${place && `${place}: `}${tidy(message)}`;
}

/**
 * Matches a value that a synchronous Standard Schema accepts, such as one of Zod, Valibot or ArkType.
 *
 * @example
 * expectCall(queue).publish(conformsTo(z.object({ id: z.uuid() })));
 */
export function conformsTo(schema: StandardSchema): Matcher<unknown> {
  const standard = isObject(schema) ? schema['~standard'] : undefined;
  demand(
    typeof standard?.validate === 'function',
    'conformsTo()',
    'a Standard Schema',
    schema,
    'conformsTo(z.string())',
  );
  const validate = (value: unknown) => standard.validate(value);
  const issuesOf = (value: unknown) => {
    const result = derive(validate, value);
    if (dropsPromise(result)) throw misuse.asyncMatcher('The schema of conformsTo()');
    return (result as Validation).issues;
  };
  return matcher({
    test: (value) => !issuesOf(value),
    describe: (negated) => `${negated ? "doesn't conform" : 'conforms'} to the schema`,
    source: () => `conformsTo(${tidy(String(standard.vendor))} schema)`,
    note(value) {
      const issues = issuesOf(value);
      return issues && `the schema rejects (${listed([...issues], printIssue, '; ', 3)})`;
    },
  });
}
