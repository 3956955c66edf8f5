import { shared } from '../platform/shared';
import { mockRegistry } from './mock-registry';
import { type Class, isInstance } from './types';

/** What a user has taught the core about one class. */
export interface Extension<F> {
  readonly type: Class;
  readonly run: F;
  /** Whether the code that is running now may see it. */
  isVisible(): boolean;
}

export const printers = shared('printers', (): Extension<(value: object) => string | undefined>[] => []);
export const equalities = shared('equalities', (): Extension<(a: object, b: object) => boolean>[] => []);

/** The newest extension that covers all of `values`. A mock of the class has no state to offer it. */
export function extensionFor<F>(extensions: readonly Extension<F>[], ...values: object[]): F | undefined {
  return extensions.findLast(
    ({ type, isVisible }) =>
      values.every((value) => !mockRegistry.has(value) && isInstance(value, type)) && isVisible(),
  )?.run;
}
