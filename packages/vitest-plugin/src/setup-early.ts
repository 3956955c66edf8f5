// Takes the place of setup.ts before Vitest 4.1. One file can't serve both: Vitest 5 fails on this import even
// where it is never reached, and 4.0's vm pools can't find a module whose name is not a literal.
// @ts-expect-error The types here are Vitest 5's.
import { getCurrentSuite, getHooks } from 'vitest/suite';
import { startFile } from './test-file';

startFile({ getCurrentSuite, getSuiteHooks: getHooks });
