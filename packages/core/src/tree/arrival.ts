// How a call to another library's mock function comes to us.

export type Behaviour = (...args: unknown[]) => unknown;

/** A call that the library has recorded, and is about to answer. */
export interface Arrival {
  readonly self: unknown;
  /** The very array that the library's record holds. */
  readonly args: unknown[];
  readonly newTarget: object | undefined;
  /** What the function would do without us. */
  readonly own: Behaviour;
}

export type Judge = (arrival: Arrival) => unknown;
