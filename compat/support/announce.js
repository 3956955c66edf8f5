import { say } from './speaker.js';

export const announce = (name) => say(`Welcome, ${name}`);
