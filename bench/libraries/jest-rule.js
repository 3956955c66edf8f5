import { fn } from 'jest-mock';
import { ours } from './ours.js';

export const inTest = ours(() => ({ find: fn(), save: fn(), remove: fn() }));
