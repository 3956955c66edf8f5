// The setup file that the plugin adds. Vitest evaluates it again before each test file.
import { TestRunner } from 'vitest';
import type { HookAccess } from './internals';
import { startFile } from './test-file';

startFile(TestRunner as unknown as HookAccess);
