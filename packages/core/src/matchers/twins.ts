import { mismatchesOf } from '../values/compare';
import { print, printTemplate } from '../values/print';
import type { Mismatch, Template } from '../values/template';
import { isObject } from '../values/types';

const LOOKED_AT = 20;

/**
 * For a matcher that found no partner for some templates: how one of them differs from a value that prints
 * just like it. The matcher's own words would show the same text twice, and no reason.
 */
export function twinMismatches(
  templates: readonly Template[],
  values: readonly (readonly [path: string, value: unknown])[],
): Mismatch[] {
  for (const template of templates.slice(0, LOOKED_AT)) {
    if (isObject(template) && template.is === 'pattern') continue;
    const text = printTemplate(template);
    const twin = values.find(([, value]) => print(value) === text);
    if (twin) return mismatchesOf(template, twin[1], twin[0]);
  }
  return [];
}

/** The first few elements at these indexes, each with its path. */
export function elementsAt(elements: readonly unknown[], indexes: Iterable<number>): [string, unknown][] {
  return [...indexes].slice(0, LOOKED_AT).map((index) => [`[${index}]`, elements[index]]);
}
