import type { Form } from '../forms';

/** What an entry may use to print an object. */
export interface Shown<T = never> {
  /** The object as it is now, where the content may be a rule's copy. */
  readonly value: T;
  /** Its class's name. */
  readonly name: string;
  print(part: unknown): string;
}

export interface Kind {
  /** Knows it by a prototype. Without this, it is the built-in class that the entry is named for. */
  recognises?(prototype: object): boolean;
  /** Knows it among plain objects. */
  recognisesPlain?(value: object): boolean;
  /** Subclasses are classes apart, unless they count as `same`, or the built-in ones are `opaque`. */
  readonly subclasses?: 'same' | 'opaque';
  /** How it is copied and compared. */
  readonly form: Form;
  /** The object that was copied goes on matching, however it has changed. */
  readonly alwaysEqualsItself?: boolean;
  /** What it holds besides its fields, as its form wants it. It throws on an object that only poses as one. */
  read?(value: never): unknown;
  /** The keys of its fields, if they are not its own enumerable ones. */
  keys?(value: object): PropertyKey[];
  /** How it prints, if not as its class's name and its members. */
  show?(content: never, shown: Shown): string | undefined;
}

export const noKeys = (): PropertyKey[] => [];
/** Web classes keep their internals under symbols. */
export const stringKeys = (value: object): PropertyKey[] => Object.keys(value);
