import { shared } from './shared';

/**
 * `shielded` is set while the core's own code runs. Spies then go straight to the real member, so a
 * user may spy on `Map.prototype.get` without breaking the core or seeing its calls.
 * `muted` is set while a message is written. Mocks then answer without counting or recording the call.
 */
export const flags = shared('flags', () => ({ shielded: false, muted: false }));

function withFlag<T>(flag: keyof typeof flags, value: boolean, body: () => T): T {
  const before = flags[flag];
  flags[flag] = value;
  try {
    return body();
  } finally {
    flags[flag] = before;
  }
}

/** Runs the core's own code, out of the sight of spies. */
export function shielded<T>(body: () => T): T {
  return withFlag('shielded', true, body);
}

/** Runs a user's callback from inside the core, with spies in force again. */
export function exposed<T>(body: () => T): T {
  return withFlag('shielded', false, body);
}

/** Writes a message, with no call to a mock counted on the way. */
export function muted<T>(body: () => T): T {
  return shielded(() => withFlag('muted', true, body));
}

/** Saved at load, for code that runs with spies in force. */
export const { apply, construct } = Reflect;
