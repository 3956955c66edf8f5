import { shared } from '../platform/shared';

interface Named {
  readonly name: string;
}

/** The fields of a subclass go onto the object that this constructor returns. */
export class Adopter {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: it is the only way to give a proxy a private field.
    return object;
  }
}

/**
 * A weak map, made of a private field on each key. A real one would keep every mock alive until a full
 * garbage collection, since its node points back to it, and that doubles the cost of a small test.
 */
class Mark extends Adopter {
  readonly #node: Named;

  private constructor(face: object, node: Named) {
    super(face);
    this.#node = node;
  }

  /** Once for each face. */
  static set(face: object, node: Named): void {
    new Mark(face, node);
  }

  static get(value: unknown): Named | undefined {
    const isObject = (typeof value === 'object' && value !== null) || typeof value === 'function';
    return isObject && #node in value ? value.#node : undefined;
  }

  static has(value: unknown): boolean {
    return Mark.get(value) !== undefined;
  }
}

/** What stands behind each mock and mock method. Looking here touches none of a value's members. */
export const mockRegistry = shared('mocks', () => Mark);
