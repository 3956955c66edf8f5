// A mock has no types at run time, so its method's name is all that says what the caller wants of it.

/** Nobody uses their result, or waits for their callback. */
export const ASIDES =
  /^(log|trace|debug|verbose|info|notice|warn|warning|error|fatal|increment|decrement|gauge|timing|histogram|observe|track|emit)$/;

/** Their callback may well never run. */
export const LISTENERS =
  /^(on|off|subscribe|unsubscribe|use|(add|remove|prepend)(Event)?Listener|on[A-Z]\w*)$/;

/** They are called for their result. */
export const QUESTIONS =
  /^(get|find|is|has|can|should|load|read|fetch|list|count|query|lookup|exists|check|search|select|verify|validate|compare|parse|now|ok|allows?|allowed|authori[sz]e|authenticate|contains|includes|matches|enabled|current|size)([A-Z_]|$)/;

/** Code listens for errors that most tests never send. */
export const listensForErrors = ([event, listener]: readonly unknown[]): boolean =>
  event === 'error' && typeof listener === 'function';
