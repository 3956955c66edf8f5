import { shared } from './shared';

/**
 * `shielded` is set while the core's own code runs. Spies then go straight to the real member, so a
 * user may spy on `Map.prototype.get` without breaking the core or seeing its calls.
 * `muted` is set while a message is written. Mocks then answer without counting or recording the call.
 */
export const flags = shared('flags', () => ({ shielded: false, muted: false }));

function withShield<T>(value: boolean, body: () => T): T {
  const before = flags.shielded;
  flags.shielded = value;
  try {
    return body();
  } finally {
    flags.shielded = before;
  }
}

/** Runs the core's own code, out of the sight of spies. */
export function shielded<T>(body: () => T): T {
  return withShield(true, body);
}

/** Runs a user's callback from inside the core, with spies in force again. */
export function exposed<T>(body: () => T): T {
  return withShield(false, body);
}

/** Writes a message, with no call to a mock counted on the way. */
export function muted<T>(body: () => T): T {
  const before = flags.muted;
  flags.muted = true;
  try {
    return shielded(body);
  } finally {
    flags.muted = before;
  }
}

/** Saved at load, for code that runs with spies in force. */
export const { apply, construct } = Reflect;
