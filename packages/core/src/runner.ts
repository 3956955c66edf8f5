// All that a plugin needs. It loads none of the engine.
import { checkEnvironment } from './tree/options';

export type { Expected } from './matchers/types';
export { UsageError } from './platform/errors';
export { hideOwnFrames } from './platform/frames';
export { checkMatcher } from './tree/engine';
export type { Ending, Verdict } from './tree/findings';
export { watchMocker } from './tree/mocker';
export { openScope, type RunnerScope, type ScopeDefinition } from './tree/runner-scope';
export type { Options } from './tree/settings';

checkEnvironment();
