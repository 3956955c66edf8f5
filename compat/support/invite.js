import { send } from './outbox.js';

export const invite = (name) => send(`Welcome, ${name}`);
