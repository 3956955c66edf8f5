import { accepts } from '../values/compare';
import { demandList } from '../values/demand';
import { pairUp } from '../values/pairing';
import { print, printTemplate } from '../values/print';
import { type Template, toTemplates } from '../values/template';
import { listed } from '../wording/text';
import { container, hasCount } from './elements';
import { has, written, writtenOut } from './matcher';
import type { Element } from './operands';
import { pairsOf } from './pairs';
import { elementsAt, twinMismatches } from './twins';
import type { Container, Matcher } from './types';

/** Which side must be paired off in full. */
type Cover = 'both' | 'templates' | 'elements';

const WORDS: Record<Cover, string> = {
  both: 'the elements',
  templates: 'at least the elements',
  elements: 'only elements out of',
};

/** How many leftovers a note looks for. */
const NOTED = 5;

function unordered<C>(cover: Cover, templates: Template[], source: () => string): Matcher<C> {
  const unmatched = (elements: unknown[], tolerated: number) =>
    pairUp(templates.length, elements.length, (t, e) => accepts(templates[t], elements[e]), tolerated).left;
  const unwanted = (elements: unknown[], tolerated: number) =>
    pairUp(elements.length, templates.length, (e, t) => accepts(templates[t], elements[e]), tolerated).left;

  return container({
    test(elements) {
      const spare = elements.length - templates.length;
      if (cover === 'elements') return spare <= 0 && unwanted(elements, 0).length === 0;
      return (cover === 'both' ? spare === 0 : spare >= 0) && unmatched(elements, 0).length === 0;
    },
    describe: (negated) =>
      `${has(negated)} ${WORDS[cover]} [${listed(templates, printTemplate)}], in any order`,
    source,
    operands: templates,
    within(elements) {
      const lacking = unmatched(elements, NOTED - 1).map((index) => templates[index]);
      return twinMismatches(lacking, elementsAt(elements, unwanted(elements, NOTED - 1)));
    },
    note(elements) {
      const lacking = cover === 'elements' ? [] : unmatched(elements, NOTED - 1);
      const extra = cover === 'templates' ? [] : unwanted(elements, NOTED - 1);
      const notes = [
        lacking.length > 0 &&
          `has no element left for ${listed(lacking, (index) => printTemplate(templates[index]))}`,
        extra.length > 0 &&
          `has ${listed(extra, (index) => `${print(elements[index])} (at ${index})`)} left over`,
      ];
      return notes.filter(Boolean).join(', and ') || hasCount(elements);
    },
  });
}

function fromList<C>(name: string, cover: Cover, elements: Iterable<unknown>): Matcher<C> {
  const templates = toTemplates(demandList(name, elements));
  return unordered(cover, templates, written(name, templates));
}

/**
 * Matches a container with these elements, in any order. Each matcher takes one element.
 *
 * @example
 * expectCall(mailer).sendAll(unorderedElementsAre('ada@example.com', startsWith('bob@')));
 */
export function unorderedElementsAre<C>(...elements: Element<C>[]): Matcher<C> {
  const templates = toTemplates(elements);
  return unordered('both', templates, writtenOut('unorderedElementsAre', templates));
}

/**
 * `unorderedElementsAre`, from a list.
 *
 * @example
 * expectCall(repo).deleteAll(unorderedElementsAreArray(staleIds));
 */
export function unorderedElementsAreArray<C>(elements: Iterable<Element<C>>): Matcher<C> {
  return fromList('unorderedElementsAreArray', 'both', elements);
}

/**
 * Matches a container in which each element has a matcher of its own in the list.
 *
 * @example
 * expectCall(auth).grant(isSubsetOf(['read', 'write']));
 */
export function isSubsetOf<C>(elements: Iterable<Element<C>>): Matcher<C> {
  return fromList('isSubsetOf', 'elements', elements);
}

/**
 * Matches a container that has an element for each matcher in the list, and maybe more.
 *
 * @example
 * expectCall(auth).grant(isSupersetOf(['read']));
 */
export function isSupersetOf<C>(elements: Iterable<Element<C>>): Matcher<C> {
  return fromList('isSupersetOf', 'templates', elements);
}

/**
 * `pointwise`, in any order.
 *
 * @example
 * expectThat([5, 1], unorderedPointwise(le(), [2, 5]));
 */
export function unorderedPointwise<V, E = V>(
  pair: Matcher<readonly [E, V]>,
  values: Iterable<V>,
): Matcher<Container<E>> {
  const { templates, source } = pairsOf('unorderedPointwise', pair, values);
  return unordered('both', templates, source);
}
