import { fn } from '@vitest/spy';
import { bare } from './bare.js';

export const inTest = bare(fn);
