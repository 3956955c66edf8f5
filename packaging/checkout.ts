import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folders under packages/. */
export const PACKAGES = ['core', 'jest-plugin', 'vitest-plugin', 'mocha-plugin', 'node-plugin', 'bun-plugin'];

export const inCheckout = (...path: string[]): string => join(import.meta.dirname, '..', ...path);
export const readCheckout = (...path: string[]): string => readFileSync(inCheckout(...path), 'utf8');

export interface Manifest {
  name: string;
  version: string;
  engines: Record<string, string>;
  exports: Record<string, unknown>;
  scripts: Record<string, string>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

/** The package.json in a folder of the checkout. */
export const manifestIn = (...folder: string[]): Manifest =>
  JSON.parse(readCheckout(...folder, 'package.json'));
