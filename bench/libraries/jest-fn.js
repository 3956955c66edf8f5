import { fn } from 'jest-mock';
import { bare } from './bare.js';

export const inTest = bare(fn);
