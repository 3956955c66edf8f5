import { fn } from '@vitest/spy';
import { ours } from './ours.js';

export const inTest = ours(() => ({ find: fn(), save: fn(), remove: fn() }));
