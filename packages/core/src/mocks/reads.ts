// Notes that a test has read a mock method. If it never calls it, it may have taken it for data.
import { uncalledMember } from '../messages/warnings';
import { captureCaller, locate, type Site } from '../platform/frames';
import { tick } from '../platform/shared';
import { type Ledger, ledgerOf, type Read } from '../scopes/ledger';
import { warnOnce } from '../scopes/recording';
import type { Scope } from '../tree/scope';
import type { ProxyNode } from './proxy-node';

const SITES = 4;
/** What compilers read to tell a module's kind. */
const INTEROP = new Set<unknown>(['__esModule', 'default']);

/** It is entered shielded. `trap` is the function that the reading code called. */
export function noteRead(member: ProxyNode, scope: Scope, trap: (...args: never[]) => unknown): void {
  member.reader = scope;
  if (!scope.isTest || !scope.isOpen || INTEROP.has(member.key)) return;
  const ledger = ledgerOf(member, scope);
  if (ledger.hasRules) return;
  ledger.read ??= { serial: tick(), sites: undefined, inner: undefined };
  (member.parent as ProxyNode).usedAt = tick();
  const { read } = ledger;
  if (member.modeIn(scope) !== 'strict' || !ledger.isMerelyRead) return;
  if (!read.sites) scope.beforeVerifying((hasThrown) => hasThrown || warnIfUncalled(ledger, read));
  read.sites ??= [];
  if (read.sites.push(captureCaller(trap)) < SITES) member.reader = undefined;
}

/** Notes a name that was looked up on a method, which has no such member. */
export function noteInnerRead(member: ProxyNode, key: string, scope: Scope): void {
  const read = member.ledgers.find((ledger) => ledger.scope === scope)?.read;
  if (read) read.inner ??= key;
}

/** Runners and libraries look at whatever they are handed. */
function isUsers(site: Site): boolean {
  const file = locate(site)?.file;
  return file !== undefined && !/[\\/]node_modules[\\/]/.test(file);
}

function warnIfUncalled(ledger: Ledger, { sites = [] }: Read): void {
  const site = ledger.isMerelyRead ? sites.find(isUsers) : undefined;
  if (site) warnOnce(ledger, 'uncalled-member', () => uncalledMember(ledger.target, site), site);
}
