// A mock with a `then`, such as a query builder, is awaited. That waits for a callback, and ignores the result.
import { shielded } from '../platform/shield';
import { isThenable } from '../values/types';

/**
 * For an action that names no parameter, as `resolves` doesn't. If it gives a promise, and has called neither
 * callback by the time that settles, the outcome goes to them.
 */
export function settleThen(args: unknown[], act: (args: unknown[]) => unknown): unknown {
  let isAnswered = false;
  const given = args.map((callback) =>
    typeof callback === 'function'
      ? (...outcome: unknown[]) => {
          isAnswered = true;
          return callback(...outcome);
        }
      : callback,
  );
  const result = act(given);
  if (isAnswered || !shielded(() => isThenable(result))) return result;
  const [onValue, onError] = args;
  return Promise.resolve(result).then(
    (value) => (isAnswered || typeof onValue !== 'function' ? value : onValue(value)),
    (error: unknown) =>
      isAnswered || typeof onError !== 'function' ? Promise.reject(error) : onError(error),
  );
}
