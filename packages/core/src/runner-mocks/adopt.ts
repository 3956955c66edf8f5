// Finds the nodes behind whatever a user passes as a mock. A runner's mock function gets one when first seen.

import type { Entry, MockNode } from '../calls/node';
import { nodeOf } from '../calls/registry';
import type { Properties } from '../mocks/properties';
import { tick } from '../platform/shared';
import { asSpy } from '../spies/spy-node';
import type { Member } from '../tree/mocker';
import type { Scope } from '../tree/scope';
import { mockRegistry } from '../values/mock-registry';
import { print, printStep } from '../values/print';
import { fieldOf, isObject, UNREAD } from '../values/types';
import * as misuse from '../wording/misuse';
import { nearestName } from '../wording/spelling';
import { adopted } from './adopted';
import { HolderNode } from './holder-node';
import { kindOf } from './kinds';
import { isMockFunction, membersOf, mockFunctionsIn, peek } from './members';
import { RunnerNode } from './runner-node';
import { noSuchMember, notAMockMember } from './wording';

/** It goes by shape, since the node may come from another copy of the core. */
export function asRunnerNode(node: MockNode | undefined): RunnerNode | undefined {
  return node && 'judged' in node ? (node as RunnerNode) : undefined;
}

function adopt(value: unknown, home?: Member): RunnerNode | undefined {
  if (typeof value !== 'function') return undefined;
  const kind = adopted.has(value) ? undefined : kindOf(value);
  if (kind) adopted.set(value, new RunnerNode(value, kind));
  const node = asRunnerNode(adopted.get(value));
  if (node && home) node.home = home;
  return node;
}

/** The node of an object that is no mock itself, if it stands for one or holds any. */
function holderOf(object: object): MockNode | undefined {
  // A proxy that offers a mock function under any name has no member to list. Module loaders read this one too.
  const offered = fieldOf(object, '__esModule');
  // Vitest wraps what a module's factory returns.
  const wrapped = nodeOf(offered)?.parent;
  if (wrapped) return wrapped;
  for (const [, value] of membersOf(object)) if (isMockFunction(value)) return new HolderNode(object);
  return isMockFunction(offered) ? new HolderNode(object) : undefined;
}

export function findMock(value: unknown): MockNode | undefined {
  const ours = mockRegistry.has(value) ? nodeOf(value) : undefined;
  return ours ?? adopt(value) ?? nodeOf(value) ?? (isObject(value) ? holderOf(value) : undefined);
}

export function demandMock(name: string, value: unknown): MockNode {
  const node = findMock(value);
  if (!node) throw misuse.notAMock(`${name}()`, print(value));
  // A method that is taken off its mock to be handed to us is not mistaken for data.
  node.usedAt = tick();
  return node;
}

const isForeign = (node: MockNode) => node instanceof HolderNode || asRunnerNode(node) !== undefined;

/** The roots of all that counts as part of a mock: its own tree, its statics, and the functions that it holds. */
export function partsOf(node: MockNode): MockNode[] {
  const object = node.face;
  const parts = [node, node.statics];
  if (object && isForeign(node)) {
    parts.push(nodeOf(object));
    for (const [fn, member] of mockFunctionsIn(object)) parts.push(adopt(fn, member) ?? nodeOf(fn));
  } else if (object) {
    // Among our own members, a runner's function stays a separate mock until a rule names it as one of them.
    const values = asSpy(node) ? [...membersOf(object)].map(([, value]) => value) : propsOf(node);
    parts.push(...values.map((value) => adopt(value)).filter((part) => part?.home?.object === object));
  }
  return parts.filter((part) => part !== undefined);
}

/** All nodes that count as part of a mock. */
export function treeOf(node: MockNode): MockNode[] {
  return [...new Set(partsOf(node).flatMap((part) => part.tree()))];
}

/** Past the proxy, which is slow to give a descriptor. */
const propOf = (mock: MockNode, key: string | symbol): unknown =>
  (mock as { properties?: Properties }).properties?.describe(key)?.value;

const propsOf = (mock: MockNode) => Reflect.ownKeys(mock.face as object).map((key) => propOf(mock, key));

/** The node of the method that a rule names. */
export function memberOf(owner: MockNode, key: string | symbol, scope: Scope, entry: Entry): MockNode {
  const object = owner.face;
  if (!object || !isForeign(owner)) {
    const held = object && (asSpy(owner) ? peek(object, key) : propOf(owner, key));
    return adopt(held, object && { object, key }) ?? owner.member('call', key, scope, entry);
  }
  const value = fieldOf(object, key);
  const node = adopt(value, { object, key }) ?? findMock(value);
  if (node) return node;
  if (value !== undefined && value !== UNREAD)
    throw notAMockMember(entry, print(key), printStep(key), print(value));
  const known = [...membersOf(object)].filter(([, held]) => isMockFunction(held)).map(([name]) => name);
  const meant = typeof key === 'string' ? nearestName(key, known) : undefined;
  throw noSuchMember(entry, print(key), owner.isCallable, meant && print(meant));
}
