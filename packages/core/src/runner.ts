// All that a plugin needs.
export { checkMatcher } from './matchers/explain';
export type { Expected } from './matchers/types';
export { UsageError } from './platform/errors';
export { hideOwnFrames } from './platform/frames';
export { openScope, type RunnerScope, type ScopeDefinition } from './scopes/runner-scope';
export type { Options } from './scopes/settings';
export type { Ending, Verdict } from './scopes/verdict';
