// What can go wrong with a runner's mock function, in words.
import { type Report, report } from '../messages/report';
import { showCall, showSite } from '../messages/rules';
import type { Site } from '../platform/frames';
import type { Callee } from '../rules/rule';
import { misuse } from '../wording/misuse';
import { clip, indent, plural } from '../wording/text';

/** A call that no rule saw. */
export interface Escape {
  readonly way: keyof typeof WAYS;
  /** Missing where nobody has a record of the calls. */
  readonly args?: unknown[];
}

const WAYS = {
  library:
    'The mock function answered by itself, as it may with a Once value from before the rule, or after a reset. Set the rule first, and reset after the test.',
  replaced:
    'Another mock function had taken the place of the one with the rules. Replace or restub a member before you set its rules.',
  restored:
    'An older spy on the same member was restored during the test, and put the real function back unseen. Restore in afterEach.',
  instance:
    "An instance's own stub answered in place of the prototype's method. Set the rule on that instance, or put the stub on the prototype.",
};

const CALLS_SHOWN = 5;

export function escapedCalls(callee: Callee, escapes: readonly Escape[], site: Site): Report {
  const known = escapes.flatMap(({ args }) => (args ? [args] : []));
  const calls = known.slice(0, CALLS_SHOWN).map((args) => clip(showCall(callee, args), 300));
  if (known.length > calls.length) calls.push(`… and ${known.length - calls.length} more`);
  const what = known.length > 0 ? plural(known.length, 'call') : 'Calls may have';
  const lines = [
    `${what} got past the rules on ${callee.name}:${showSite(site)}`,
    ...indent(calls),
    '',
    ...new Set(escapes.map(({ way }) => WAYS[way])),
  ];
  return report('misuse', site, lines, { rule: site });
}

export const notAMockMember = (entry: string, key: string, step: string, got: string) =>
  misuse(
    `${entry}() needs the member ${key} to be a mock function, but it is ${got}. Mock it with your runner, or spy on it:`,
    `${entry}(spy(object, ${key}))${step}(anyArgs)`,
  );

export function noSuchMember(entry: string, key: string, isFunction: boolean, meant: string | undefined) {
  const problem = `${entry}() found no member ${key}.`;
  if (meant) return misuse(`${problem} Did you mean ${meant}?`);
  return isFunction
    ? misuse(`${problem} Give the arguments before any clause:`, `${entry}(fn)(anyArgs).willOnce(returns(1))`)
    : misuse(`${problem} Check the name, and that the mock has it.`);
}

export const unknownOrder = (name: string) =>
  misuse(
    `callsOf() can't put the calls that ${name} got before its first rule in order with those of other mocks. Before the code under test runs, write:`,
    "setMode(fn, 'nice')",
  );
