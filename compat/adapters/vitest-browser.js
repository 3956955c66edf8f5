// A page has the same Vitest, so the driver puts its adapter beside this one.
export * from './vitest-adapter.js';
