import { exposed } from '../platform/shield';
import { accepts, mismatchesAmong, mismatchesOf } from '../values/compare';
import { demand, demandFunction, demandList, isCount } from '../values/demand';
import { describe } from '../values/mismatch';
import { printTemplate } from '../values/print';
import { type Mismatch, type Template, toTemplate, toTemplates } from '../values/template';
import { baseOf, isObject, UNREAD } from '../values/types';
import { listed, plural } from '../wording/text';
import { container, elementsOf, hasCount, sizeOf } from './elements';
import { has, is, matcher, written, writtenOut } from './matcher';
import type { Element, ElementOf, IfContainer } from './operands';
import { compareRanks, rankOf } from './order';
import { pairsOf } from './pairs';
import { projection } from './projection';
import { elementsAt, twinMismatches } from './twins';
import type { Container, Expected, Matcher } from './types';

/** Anything else, such as a cardinality, could never match, and under `not` would always match. */
function toCount(name: string, count: unknown): Template {
  const template = toTemplate(count);
  const isValid = isObject(template)
    ? template.is === 'pattern' || template.is === 'foreign'
    : isCount(template);
  demand(isValid, `${name}()`, 'a whole number, 0 or more, or a matcher', count, `${name}(ge(2))`);
  return template;
}

/**
 * Matches an empty string or container.
 *
 * @example
 * expectCall(report).finish(isEmpty());
 */
export function isEmpty(): Matcher<Container | string> {
  return matcher({
    subject: 'a string or container',
    test: (value) => sizeOf(value) === 0,
    describe: (negated) => `${is(negated)} empty`,
    source: written('isEmpty'),
  });
}

/**
 * Matches a string or container by its length or size.
 *
 * @example
 * expectCall(db).insertAll(sizeIs(le(100)));
 */
export function sizeIs(size: Expected<number>): Matcher<Container | string> {
  const inner = toCount('sizeIs', size);
  return projection(inner, {
    subject: 'a string or container',
    project: sizeOf,
    step: () => ' (its size)',
    lead: (negated) => `${has(negated)} a size that`,
    source: written('sizeIs', inner),
  });
}

/**
 * What `contains` returns: a matcher that can also count.
 *
 * @example
 * const hasZero: ContainsMatcher<number[]> = contains(0);
 */
export interface ContainsMatcher<in C> extends Matcher<C> {
  /**
   * Matches by how many elements match.
   *
   * @example
   * expectThat([1, 2, 1], contains(1).times(2));
   */
  times(count: Expected<number>): Matcher<C>;
}

/**
 * Matches a container in which at least one element matches.
 *
 * @example
 * expectCall(mailer).sendAll(contains(endsWith('@example.com')));
 */
export function contains<C>(element: Element<C>): ContainsMatcher<C> {
  const inner = toTemplate(element);
  const countIn = (elements: unknown[]) => elements.filter((value) => accepts(inner, value)).length;
  const source = written('contains', inner);
  const indexIn = (elements: unknown[]) => elements.findIndex((value) => accepts(inner, value));
  const result = container<C>({
    test: (elements) => indexIn(elements) !== -1,
    describe: (negated) => `${has(negated)} an element that ${describe(inner)}`,
    source,
    operands: [inner],
    within: (elements) => twinMismatches([inner], elementsAt(elements, elements.keys())),
    note(elements) {
      const index = indexIn(elements);
      return index === -1 ? 'has no such element' : `has such an element at index ${index}`;
    },
  }) as ContainsMatcher<C>;
  result.times = (count) => {
    const wanted = toCount('times', count);
    return container({
      test: (elements) => accepts(wanted, countIn(elements)),
      describe: (negated) =>
        typeof wanted === 'number'
          ? `${has(negated)} exactly ${plural(wanted, 'element')} of which each ${describe(inner)}`
          : `${has(negated)} an element that ${describe(inner)} a number of times that ${describe(wanted)}`,
      source: () => `${source()}.times(${printTemplate(wanted)})`,
      operands: [inner, wanted],
      note: (elements) => `has ${plural(countIn(elements), 'such element')}`,
    });
  };
  return result;
}

/** The mismatches of the first few elements that their templates reject. */
function elementMismatches(elements: unknown[], templateAt: (index: number) => Template): Mismatch[] {
  return mismatchesAmong(elements, (element, index) =>
    mismatchesOf(templateAt(index), element, `[${index}]`),
  );
}

/**
 * Matches a container in which every element matches, so also an empty one.
 *
 * @example
 * expectCall(ledger).post(each(gt(0)));
 */
export function each<C>(element: Element<C>): Matcher<C> {
  const inner = toTemplate(element);
  return container({
    test: (elements) => elements.every((value) => accepts(inner, value)),
    describe: (negated) =>
      negated
        ? `has an element that ${describe(inner, true)}`
        : `has only elements of which each ${describe(inner)}`,
    source: written('each', inner),
    operands: [inner],
    within: (elements) => elementMismatches(elements, () => inner),
  });
}

function inOrder<C>(templates: Template[], source: () => string): Matcher<C> {
  return container({
    test: (elements) =>
      elements.length === templates.length &&
      templates.every((template, index) => accepts(template, elements[index])),
    describe: (negated) => `${has(negated)} the elements [${listed(templates, printTemplate)}], in order`,
    source,
    operands: templates,
    note: hasCount,
    within: (elements) =>
      elements.length === templates.length ? elementMismatches(elements, (index) => templates[index]) : [],
  });
}

/**
 * Matches a container with these elements, in this order.
 *
 * @example
 * expectCall(chart).plot(elementsAre(1, gt(1), _));
 */
export function elementsAre<C>(...elements: Element<C>[]): Matcher<C> {
  const templates = toTemplates(elements);
  return inOrder(templates, writtenOut('elementsAre', templates));
}

/**
 * `elementsAre`, from a list.
 *
 * @example
 * expectCall(chart).plot(elementsAreArray(points));
 */
export function elementsAreArray<C>(elements: Iterable<Element<C>>): Matcher<C> {
  const templates = toTemplates(demandList('elementsAreArray', elements));
  return inOrder(templates, written('elementsAreArray', templates));
}

/**
 * Matches a container in which each element, paired with the value at its position, matches.
 *
 * @example
 * expectThat([1, 5], pointwise(le(), [2, 5]));
 */
export function pointwise<V, E = V>(
  pair: Matcher<readonly [E, V]>,
  values: Iterable<V>,
): Matcher<Container<E>> {
  const { templates, source } = pairsOf('pointwise', pair, values);
  return inOrder(templates, source);
}

function sorted<C>(
  name: string,
  expected: unknown,
  sort: (elements: unknown[], value: unknown) => unknown,
): Matcher<C> {
  const inner = toTemplate(expected);
  return projection(inner, {
    subject: 'a container',
    project(value) {
      const elements = elementsOf(value);
      return elements === UNREAD ? UNREAD : sort(elements, value);
    },
    step: () => ' (sorted)',
    lead: (negated) => `${negated ? "doesn't sort" : 'sorts'} into an array that`,
    source: written(name, inner),
  });
}

/** What may stand for the sorted elements of `C`. */
type Sorted<C> = NoInfer<IfContainer<C, Expected<ElementOf<C>[]>>>;

/**
 * Sorts a container's numbers, bigints, strings or dates (a map's by key), and matches the array.
 *
 * @example
 * expectThat([10, 2, 1], whenSorted([1, 2, 10]));
 */
export function whenSorted<C>(array: Sorted<C>): Matcher<C> {
  return sorted('whenSorted', array, (elements, value) => {
    const isMap = baseOf(value) === 'Map';
    const ranked = elements.map((element) => ({
      element,
      rank: rankOf(isMap ? (element as unknown[])[0] : element),
    }));
    if (ranked.some(({ rank }) => Number.isNaN(compareRanks(rank, ranked[0]?.rank)))) return UNREAD;
    return ranked.sort((a, b) => compareRanks(a.rank, b.rank)).map(({ element }) => element);
  });
}

/**
 * Sorts a container's elements as `Array.prototype.sort` does with `compare`, and matches the array.
 *
 * @example
 * expectThat([1, 3, 2], whenSortedBy((a, b) => b - a, [3, 2, 1]));
 */
export function whenSortedBy<C>(
  compare: NoInfer<(a: ElementOf<C>, b: ElementOf<C>) => number>,
  array: Sorted<C>,
): Matcher<C> {
  demandFunction('whenSortedBy', compare, '(a, b) => a - b, [1, 2]');
  return sorted('whenSortedBy', array, (elements) =>
    (elements as ElementOf<C>[]).sort((a, b) => {
      const order = exposed(() => compare(a, b));
      demand(
        typeof order === 'number',
        'whenSortedBy()',
        'a comparison that returns a number',
        order,
        '(a, b) => a - b',
      );
      return order;
    }),
  );
}
