// How calls, rules and counts read in a message.

import { type Frame, locate, type Site } from '../platform/frames';
import type { ExpectationRule } from '../rules/expectation';
import type { Callee, Rule } from '../rules/rule';
import { print, printKey, printStep, printTemplate } from '../values/print';
import { Names } from '../wording/names';
import { indent, listed, tidy, times } from '../wording/text';

function showUse({ name, access }: Callee, args: string): string {
  if (access === 'call') return `${name}(${args})`;
  return access === 'get' ? name : `${name} = ${args}`;
}

export function showCall(callee: Callee, args: readonly unknown[]): string {
  return showUse(callee, listed(args, print));
}

/** A rule's call, as the user wrote it. */
function showPattern({ callee, args, takesRest, whole }: Rule): string {
  const parts = [listed(args, printTemplate), takesRest ? 'anyArgs' : ''].filter(Boolean);
  return showUse(callee, parts.join(', ')) + (whole ? `.with(${printTemplate(whole.template)})` : '');
}

export function showPlace(frame: Frame | undefined): string {
  return frame ? `  (${tidy(frame.file.replace(/^.*[\\/]/, ''))}:${frame.line})` : '';
}

export function showSite(site: Site): string {
  return showPlace(locate(site));
}

/** A rule's call, and the line that set it. */
export function showRule(rule: Rule): string {
  return showPattern(rule) + showSite(rule.site);
}

export function showWanted({ min, max, times: given }: ExpectationRule): string {
  if (given?.custom) return tidy(given.custom.description);
  if (max === 0) return 'no call';
  if (min === max) return times(min);
  if (max === Infinity) return min === 0 ? 'any number of times' : `at least ${times(min)}`;
  return min === 0 ? `at most ${times(max)}` : `${min} to ${max} times`;
}

export function showCount(rule: ExpectationRule): string {
  return `expected ${showWanted(rule)}, ${rule.count === 0 ? 'never called' : `called ${times(rule.count)}`}`;
}

/** What stands under an expectation: its description, any details, and its count. */
export function showDetails(rule: ExpectationRule, details: readonly string[] = []): string[] {
  const description = rule.description === undefined ? [] : [`"${tidy(rule.description, 500)}"`];
  return indent([...description, ...details, showCount(rule), ...showUnawaited(rule)]);
}

export function showUnawaited({ unawaited }: ExpectationRule): string[] {
  const [wait] = unawaited ?? [];
  if (!wait) return [];
  const place = showSite(wait.site).replace(/^ +\((.*)\)$/, ' at $1');
  return [
    `the promise of the call${place} was not awaited: ${
      wait.isSubscribed
        ? 'it had a subscriber, but was still pending. An await is missing further up, or a callback is async where nothing waits for it, as in forEach.'
        : 'nothing waited for its result. Await it, or return it.'
    }`,
  ];
}

/** An expectation as an indented block. */
export function showExpectation(rule: ExpectationRule, details?: readonly string[]): string[] {
  return indent([showRule(rule), ...showDetails(rule, details)]);
}

/** A callee, with its place in its mock. */
export interface Member extends Callee {
  readonly parent: Member | undefined;
  readonly key: PropertyKey | undefined;
}

/** A name in code that is to be copied has no number. */
const inCode = (member: Member) => new Names().write(() => member.name);

/** The start of a rule on a member, up to its arguments. */
export function showRecorder(entry: 'expectCall' | 'onCall', member: Member): string {
  const { parent, key } = member;
  return parent
    ? `${entry}(${inCode(parent)})${printStep(key as PropertyKey)}`
    : `${entry}(${inCode(member)})`;
}

/** The start of a default for reading a member. */
export function showReader({ parent, key }: Member): string {
  return `onGet(${inCode(parent as Member)}, ${print(key)})`;
}

/** The code that gives a member a plain value. */
export function showData(member: Member): string {
  return member.parent?.parent
    ? `${showReader(member)}.returns(…)`
    : `mock({ props: { ${printKey(member.key as PropertyKey)}: … } })`;
}
