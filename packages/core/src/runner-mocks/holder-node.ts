// The node of a module or another object that holds mock functions. It has no rules or calls of its own.
import { MockNode } from '../calls/node';
import type { Access } from '../rules/rule';
import { nameOf } from '../spies/spy';
import { unspied } from '../spies/unspied';
import { rootScope } from '../tree/context';

export class HolderNode extends MockNode {
  constructor(override readonly face: object) {
    super({ name: '', mode: 'nice', birth: rootScope() });
  }

  override get name(): string {
    return nameOf(this.face);
  }

  fallback(): undefined {}

  real(): undefined {}

  get isCallable(): boolean {
    return false;
  }

  /** Only a rule on a property comes here, since `memberOf` finds the functions. */
  member(_access: Access, key: string | symbol): MockNode {
    throw unspied(this, key);
  }
}
