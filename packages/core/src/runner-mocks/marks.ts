import { Adopter } from '../values/mock-registry';

class Marked extends Adopter {
  #set: object | undefined;
  /** Hardly any object is in two sets. */
  #others: object[] | undefined;

  static add(object: object, set: object): void {
    const marked = #set in object ? object : new Marked(object);
    marked.#set ??= set;
    if (marked.#set !== set) marked.#others = [...(marked.#others ?? []), set];
  }

  static has(object: object, set: object): boolean {
    return #set in object && (object.#set === set || (object.#others?.includes(set) ?? false));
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
