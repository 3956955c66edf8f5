import { branded } from '../platform/shared';
import { shielded } from '../platform/shield';
import { accepts } from '../values/compare';
import { demand, demandList } from '../values/demand';
import { describe } from '../values/mismatch';
import { print, printTemplate } from '../values/print';
import { PATTERN, type Pattern, rejectFactory, type Template } from '../values/template';

/** For the pointwise matchers: turns a matcher of pairs and a list of second values into a template for each first. */
export function pairsOf(
  name: string,
  pair: unknown,
  values: Iterable<unknown>,
): { templates: Template[]; source(): string } {
  return shielded(() => {
    rejectFactory(pair);
    const pattern = branded<Pattern>(pair, PATTERN);
    demand(pattern !== undefined, `${name}()`, 'a matcher of pairs', pair, `${name}(le(), [1, 2])`);
    const seconds = demandList(name, values, 'le(), [1, 2]');
    const bind = (second: unknown): Template => ({
      is: 'pattern',
      height: pattern.height + 1,
      test: (first) => accepts(pattern, [first, second]),
      describe: (negated) => `makes a pair with ${print(second)} that ${describe(pattern, negated)}`,
      source: () => `${printTemplate(pattern)} with ${print(second)}`,
    });
    return {
      templates: seconds.map((second) => (pattern.bindSecond ?? bind)(second)),
      source: () => `${name}(${printTemplate(pattern)}, ${print(seconds)})`,
    };
  });
}
