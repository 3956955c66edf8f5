import { mock } from '@expectcall/core';
import { ours } from './ours.js';

export const inTest = ours(mock);
