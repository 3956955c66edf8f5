import { shared, tick } from '../platform/shared';
import type { Names } from '../wording/names';
import type { Report } from './findings';
import { defaultSettings, type Settings } from './settings';

export type ScopeKind = 'root' | 'block' | 'test' | 'withMocks';

/** A rule that the user has begun. If it is still unfinished when its scope ends, that is a misuse. */
export interface Draft {
  isFinished: boolean;
  report(): Report;
}

/** What holds for the whole tree. */
export const survey = shared('survey', () => ({
  hasTimedOut: false,
  /**
   * The innermost scope, while all work is that scope's wherever it was started: no two scopes are open side by
   * side, none is a `withMocks` body, and none has ever timed out. Most calls need no more than this.
   */
  sole: undefined as Scope | undefined,
}));

/** A stretch of a test run that owns rules, spies and failures. The root is always open and verifies nothing. */
export class Scope {
  state: 'open' | 'ended' | 'timed-out' = 'open';
  /** Whether a test's body is over, and only its hooks are left. */
  isTearingDown = false;
  /** Its place among rules and calls. */
  readonly openedAt = tick();
  readonly depth: number;
  readonly children: Scope[] = [];
  settings: Settings;
  private ownSettings: Partial<Settings> | undefined;
  onAssertion: (() => void) | undefined;

  drafts: Draft[] = [];
  reports: Report[] = [];
  /** How many failures came after `reports` was full. */
  omitted = 0;
  names: Names | undefined;
  /** The note on the last error that a `withMocks` body in it threw, with that error's message. */
  passedUp: { readonly message: string; readonly note: string } | undefined;
  private checks: ((hasThrown: boolean) => void)[] | undefined;
  private undoing: (() => void)[] | undefined;

  constructor(
    readonly kind: ScopeKind,
    readonly name: string | undefined,
    readonly parent: Scope | undefined,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.settings = parent?.settings ?? defaultSettings();
    if (kind === 'withMocks') this.onAssertion = parent?.onAssertion;
    parent?.children.push(this);
    this.findSole();
  }

  get isOpen(): boolean {
    return this.state === 'open';
  }

  /** Whether it is a test, or a `withMocks` body, which stands in for one. */
  get isTest(): boolean {
    return this.kind === 'test' || this.kind === 'withMocks';
  }

  /** Whether `other` is this scope or lies inside it. */
  contains(other: Scope): boolean {
    let scope = other;
    while (scope.depth > this.depth) scope = scope.parent as Scope;
    return scope === this;
  }

  /** A scope sees what those around it and those inside it have set, but nothing of those beside it. */
  sees(other: Scope): boolean {
    return this === other || (this.depth < other.depth ? this.contains(other) : other.contains(this));
  }

  /** This scope or the nearest around it that passes the test, or else the root. */
  closest(test: (scope: Scope) => boolean): Scope {
    return test(this) || !this.parent ? this : this.parent.closest(test);
  }

  get nearestOpen(): Scope {
    return this.isOpen ? this : (this.parent as Scope).nearestOpen;
  }

  configure(settings: Partial<Settings>): void {
    this.ownSettings = { ...this.ownSettings, ...settings };
    this.settings = { ...(this.parent ?? this).settings, ...this.ownSettings };
    for (const child of this.children) child.configure({});
  }

  /** A check runs as the scope closes, and may still record a failure. */
  beforeVerifying(check: (hasThrown: boolean) => void): void {
    if (this.kind === 'root') return;
    this.checks ??= [];
    this.checks.push(check);
  }

  get hasChecks(): boolean {
    return this.checks !== undefined;
  }

  runChecks(hasThrown: boolean): void {
    for (const check of this.checks ?? []) check(hasThrown);
  }

  /** Steps run in reverse order. */
  onEnd(undo: () => void): void {
    if (this.kind === 'root') return;
    this.undoing ??= [];
    this.undoing.push(undo);
  }

  begin(draft: Draft): void {
    if (this.kind !== 'root' && this.isOpen) this.drafts.push(draft);
  }

  finish(draft: Draft): void {
    draft.isFinished = true;
    while (this.drafts.at(-1)?.isFinished) this.drafts.pop();
  }

  /** Undoes all that it set. Leftover work may hold on to an ended scope, so it lets go of everything. */
  end(timedOut: boolean): void {
    const parent = this.parent as Scope;
    this.state = timedOut ? 'timed-out' : 'ended';
    if (parent.children[parent.children.length - 1] === this) parent.children.pop();
    else parent.children.splice(parent.children.indexOf(this), 1);
    survey.hasTimedOut ||= timedOut;
    this.findSole();
    for (let undo = this.undoing?.pop(); undo; undo = this.undoing?.pop()) undo();
    this.settings = parent.settings;
    if (this.drafts.length > 0) this.drafts = [];
    if (this.reports.length > 0) this.reports = [];
    this.names = this.passedUp = this.checks = this.undoing = this.ownSettings = this.onAssertion = undefined;
  }

  private findSole(): void {
    let scope: Scope = this;
    while (scope.parent) scope = scope.parent;
    while (scope.children.length === 1) scope = scope.children[0] as Scope;
    const isSole = scope.children.length === 0 && scope.kind !== 'withMocks' && !survey.hasTimedOut;
    survey.sole = isSole ? scope : undefined;
  }
}
