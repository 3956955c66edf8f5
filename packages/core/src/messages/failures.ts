// The wording of the failures that are no failed call.
import { UsageError } from '../platform/errors';
import type { Site } from '../platform/frames';
import type { CallRecord } from '../rules/call-record';
import { compareCall, wouldAccept } from '../rules/diagnosis';
import type { ExpectationRule } from '../rules/expectation';
import type { Fault, Rule } from '../rules/rule';
import { accepts } from '../values/compare';
import { explainRejection } from '../values/mismatch';
import { printForDiff, printThrown } from '../values/print';
import type { Template } from '../values/template';
import { clip, indent, plural, tidy } from '../wording/text';
import { explainComparison, explainOrigin, type FailedCall } from './failed-calls';
import { type Report, report } from './report';
import { showCall, showDetails, showRule, showSite, showUnawaited } from './rules';

const CALLS_SHOWN = 5;
/** How many calls are searched for those that explain an unmet expectation. */
const CALLS_SEARCHED = 1000;

/** The calls that a method got in one scope. There may be more than were kept. */
export interface History {
  readonly records: readonly CallRecord[];
  readonly count: number;
}

function explainCall(rule: ExpectationRule, call: CallRecord, fits: boolean): string[] {
  if (call.takenBy === rule) return ['counted'];
  // A failed call has had its explanation, and its arguments may have changed since.
  if (call.shown !== undefined) return ['failed'];
  if (!fits) return explainComparison(compareCall(rule, call.args)).slice(0, 1);
  if (call.serial < rule.serial) return ['came before the expectation was set'];
  if (!call.takenBy) return [];
  return [
    `taken by the ${call.takenBy.serial > rule.serial ? 'newer' : 'older'} expectation ${showRule(call.takenBy)}`,
  ];
}

function explainHistory(rule: ExpectationRule, { records, count }: History): string[] {
  if (count === 0 || records.every((call) => call.takenBy === rule)) return [];
  const isMissed = (call: CallRecord) =>
    call.takenBy !== rule && call.shown === undefined && wouldAccept(rule, call.args);
  const missed = new Set(records.slice(0, CALLS_SEARCHED).filter(isMissed).slice(0, CALLS_SHOWN));
  const shown = [...new Set([...missed, ...records.slice(0, CALLS_SHOWN)])].slice(0, CALLS_SHOWN);
  const lines = shown
    .sort((a, b) => a.serial - b.serial)
    .flatMap((call) => [
      clip(call.shown ?? showCall(call.callee, call.args), 300),
      ...indent(explainCall(rule, call, missed.has(call))),
    ]);
  if (count > shown.length) lines.push(`… and ${count - shown.length} more`);
  return [
    '',
    `${rule.callee.name} got ${plural(count, 'call')}:`,
    ...indent(lines),
    ...hintAt(rule, [...missed]),
  ];
}

function hintAt(rule: ExpectationRule, missed: readonly CallRecord[]): string[] {
  if (missed.some((call) => call.serial < rule.serial)) {
    return [
      '',
      'Hint: an expectation counts only the calls after it. Set it before the code under test runs.',
    ];
  }
  return missed.some((call) => call.takenBy && call.takenBy.serial > rule.serial)
    ? [
        '',
        'Hint: the newest expectation that matches takes a call. Set the general one first, and the specific one after it.',
      ]
    : [];
}

export function unmetExpectation(rule: ExpectationRule, history: History, meant: string | undefined): Report {
  const lines = [
    `Unmet expectation: ${showRule(rule)}`,
    ...showDetails(rule),
    ...explainHistory(rule, history),
    ...(meant === undefined
      ? []
      : ['', `Hint: the mock has no member of that name. Did you mean ${tidy(meant)}?`]),
    ...explainOrigin(rule.origin),
  ];
  return report('unsatisfied', rule.site, lines, { description: rule.description, rule: rule.site });
}

/** One line for unmet expectations that most likely follow from another failure. */
export function unmetInBrief(rules: readonly ExpectationRule[]): string | undefined {
  const { 0: first, length: count } = rules;
  if (!first) return undefined;
  const more = count > 1 ? `, and ${plural(count - 1, 'more expectation')}` : '';
  const unawaited = rules.find((rule) => rule.unawaited?.size);
  return [
    `Also unmet: ${clip(showRule(unawaited ?? first), 1500)}${more}`,
    ...indent(unawaited ? showUnawaited(unawaited) : []),
  ].join('\n');
}

export function waitTimedOut(milliseconds: number): string {
  return `untilSatisfied() gave up after ${milliseconds} ms.`;
}

export function mismatch(
  name: string,
  site: Site,
  template: Template,
  value: unknown,
  origin: string | undefined,
): Report {
  const [first, ...rest] = explainRejection(template, value);
  const lines =
    rest.length === 0
      ? [`${name}() failed: ${first}`]
      : [`${name}() failed:`, ...indent([first as string, ...rest])];
  return report('mismatch', site, [...lines, ...explainOrigin(origin)], {
    diff: printForDiff(template, value, accepts),
  });
}

function explainThrown(who: string, error: unknown): string[] {
  return error instanceof UsageError ? error.message.split('\n') : [`${who} threw ${printThrown(error)}`];
}

export function faultInCall({ rule, culprit, error }: Fault, { shown, site }: FailedCall): Report {
  const lines = [
    ...explainThrown(`A ${culprit}`, error),
    '',
    `It happened in the call ${shown}, in this rule:`,
    ...indent([showRule(rule)]),
  ];
  const { description } = rule as Partial<ExpectationRule>;
  return report('misuse', site, lines, { description, rule: rule.site });
}

/** A callback that belongs to no rule threw. `site` is where the user handed it over. */
export function faultInCallback(
  who: 'A matcher' | 'A printer' | 'onWarning',
  error: unknown,
  site: Site,
): Report {
  const [first, ...rest] = explainThrown(who, error);
  return report('misuse', site, [first + showSite(site), ...rest], { rule: site });
}

/** A rule that was begun and never finished. Without arguments, there is only the name of its mock. */
export function unfinished(error: UsageError, site: Site, begun: Rule | string): Report {
  const heading = `Unfinished rule: ${typeof begun === 'string' ? begun + showSite(site) : showRule(begun)}`;
  return report('misuse', site, [heading, ...indent(error.message.split('\n'))], { rule: site });
}

/** An assertion failed inside an action, where the code under test could catch it. */
export function assertionInAction(
  error: Error,
  shown: string,
  rule: Rule | undefined,
  hasCallback: boolean,
): Report {
  const text = String(error.message);
  const lines = [
    `An assertion failed inside the action for ${shown}, and the code under test caught it:`,
    ...indent(clip(text, 2000).split('\n')),
    ...(rule ? ['', 'The action is that of:', ...indent([showRule(rule)])] : []),
    ...(hasCallback
      ? ['', "Hint: if the assertion is the callback's own, run that with invokeArgument()."]
      : []),
  ];
  const { description } = (rule ?? {}) as Partial<ExpectationRule>;
  return { ...report('mismatch', error, lines, { description }), quotes: text };
}

export function failedWarning(message: string, site: Site): Report {
  return report('warning', site, [message, '  This warning fails the test, since failOnWarning is set.'], {
    rule: site,
  });
}
