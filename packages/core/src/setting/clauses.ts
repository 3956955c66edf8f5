// The objects on which users chain a rule's clauses. Their public types are in rule-types.ts.

import { toAction } from '../actions/action';
import { rejects, resolves } from '../actions/async';
import { returns, throws } from '../actions/results';
import { unfinished } from '../messages/failures';
import type { Report } from '../messages/report';
import { shared } from '../platform/shared';
import { flags } from '../platform/shield';
import { toCounts } from '../rules/cardinality';
import { faultOf, type Rule } from '../rules/rule';
import { type HeldDefault, type HeldExpectation, homeOf } from '../scopes/ledger';
import type { Draft } from '../tree/scope';
import { demand } from '../values/demand';
import { rejectFactory, toTemplate } from '../values/template';
import { fieldOf, isObject } from '../values/types';
import * as misuse from '../wording/clause-misuse';
import { checkForbidding } from './forbidding';
import { joinSequence, putAfter } from './ordering';

/** The field is private, or printing the clauses would show all of the core's state. */
const Holder = shared(
  'clauses',
  () =>
    class {
      readonly #rule: Rule;

      constructor(rule: Rule) {
        this.#rule = rule;
      }

      static ruleOf(value: unknown): Rule | undefined {
        return isObject(value) && #rule in value ? value.#rule : undefined;
      }
    },
);

type LastClause = NonNullable<Rule['repeatedBy']>;

abstract class Clauses<R extends Rule> extends Holder {
  /** For the type checker only. */
  declare readonly '~rule': R;

  with(matcher: unknown): this {
    return change(this, (rule) => {
      if (rule.whole) throw misuse.repeatedClause('with');
      rejectFactory(matcher);
      demand(
        typeof matcher === 'object' && matcher !== null,
        '.with()',
        'a matcher of all arguments',
        matcher,
        '.with(truly(([a, b]) => a < b))',
      );
      rule.whole = { template: toTemplate(matcher) };
    });
  }

  returns(value?: unknown): this {
    return this.repeat(returns(value), 'returns');
  }

  resolves(value?: unknown): this {
    return this.repeat(resolves(value), 'resolves');
  }

  rejects(error: unknown): this {
    return this.repeat(rejects(error), 'rejects');
  }

  throws(error: unknown): this {
    return this.repeat(throws(error), 'throws');
  }

  protected repeat(action: unknown, clause: LastClause): this {
    return change(this, (rule) => setRepeated(rule, action, clause));
  }
}

function change<R extends Rule, C extends Clauses<R>>(clauses: C & Clauses<R>, edit: (rule: R) => void): C {
  const rule = Holder.ruleOf(clauses) as R;
  const wasShielded = flags.shielded;
  flags.shielded = true;
  try {
    edit(rule);
    rule.refresh();
  } catch (thrown) {
    const fault = faultOf(thrown);
    throw fault ? fault.error : thrown;
  } finally {
    flags.shielded = wasShielded;
  }
  return clauses;
}

function addOnce(rule: Rule, action: unknown, mayFollowShort: boolean): void {
  const last = rule.repeatedBy;
  if (last && (last === 'willRepeatedly' || !mayFollowShort)) throw misuse.onceAfterLast(last);
  rule.once.push(toAction('.willOnce()', action));
}

function setRepeated(rule: Rule, action: unknown, clause: LastClause): void {
  if (rule.repeatedBy) throw misuse.secondAction(rule.repeatedBy, clause);
  rule.repeated = toAction(`.${clause}()`, action);
  rule.repeatedBy = clause;
}

export class ExpectationClauses extends Clauses<HeldExpectation> {
  times(count: unknown): this {
    return change(this, (rule: HeldExpectation) => {
      if (rule.times) throw misuse.repeatedClause('times');
      rule.times = toCounts(count);
      if (rule.max === 0) checkForbidding(rule);
    });
  }

  inSequence(...sequences: unknown[]): this {
    return change(this, (rule: HeldExpectation) => {
      for (const sequence of sequences.length > 0 ? sequences : [undefined]) joinSequence(rule, sequence);
    });
  }

  after(...given: unknown[]): this {
    return change(this, (rule: HeldExpectation) => {
      for (const item of given.length > 0 ? given : [undefined]) {
        const isList = isObject(item) && typeof fieldOf(item, Symbol.iterator) === 'function';
        for (const other of isList ? (item as Iterable<unknown>) : [item]) {
          const prerequisite = expectationOf(other);
          if (!prerequisite && Holder.ruleOf(other)) throw misuse.afterDefault();
          demand(
            prerequisite !== undefined,
            '.after()',
            'expectations',
            other,
            '.after(expectCall(db).open())',
          );
          putAfter(rule, prerequisite);
        }
      }
    });
  }

  willOnce(action: unknown): this {
    return change(this, (rule) => addOnce(rule, action, true));
  }

  willRepeatedly(action: unknown): this {
    return this.repeat(action, 'willRepeatedly');
  }

  awaited(): this {
    return change(this, (rule: HeldExpectation) => {
      rule.unawaited ??= new Set();
    });
  }

  retiresOnSaturation(): this {
    (Holder.ruleOf(this) as HeldExpectation).retiresOnSaturation = true;
    return this;
  }

  description(text: unknown): this {
    return change(this, (rule: HeldExpectation) => {
      if (rule.description !== undefined) throw misuse.repeatedClause('description');
      demand(typeof text === 'string', '.description()', 'a string', text, ".description('the receipt')");
      rule.description = text;
    });
  }
}

export function expectationOf(value: unknown): HeldExpectation | undefined {
  const rule = Holder.ruleOf(value);
  return rule && 'retiresOnSaturation' in rule ? (rule as HeldExpectation) : undefined;
}

export class DefaultClauses extends Clauses<HeldDefault> {
  /** A default is unfinished until it is given an action. */
  readonly #draft: Draft;

  constructor(rule: HeldDefault) {
    super(rule);
    const report = (): Report => unfinished(misuse.defaultWithoutAction(), rule.site, rule);
    this.#draft = { isFinished: false, report };
    homeOf(rule).scope.begin(this.#draft);
  }

  willOnce(action: unknown): this {
    return change(this, (rule) => {
      homeOf(rule).scope.finish(this.#draft);
      addOnce(rule, action, false);
    });
  }

  willByDefault(action: unknown): this {
    return this.repeat(action, 'willByDefault');
  }

  protected override repeat(action: unknown, clause: LastClause): this {
    return change(this, (rule) => {
      homeOf(rule).scope.finish(this.#draft);
      setRepeated(rule, action, clause);
    });
  }
}
