import { Adopter } from '../values/mock-registry';

/** The sets that an object is in, as a linked list: this runs with spies in force, so it uses no built-in. */
interface Link {
  readonly set: object;
  readonly next: Link | undefined;
}

class Marked extends Adopter {
  #first: Link | undefined;

  static add(object: object, set: object): void {
    const marked = #first in object ? object : new Marked(object);
    marked.#first = { set, next: marked.#first };
  }

  static has(object: object, set: object): boolean {
    let link = #first in object ? object.#first : undefined;
    while (link && link.set !== set) link = link.next;
    return link !== undefined;
  }
}

/**
 * A weak set for what a runner records of each call. It gives each member a private field, since a real one
 * takes longer to grow and to sweep than all the rest of the call.
 */
export class Marks<T extends object> {
  add(member: T): void {
    Marked.add(member, this);
  }

  has(member: T): boolean {
    return Marked.has(member, this);
  }
}
