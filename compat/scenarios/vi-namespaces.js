// needs: vi.mock
// Its modules are its own: under isolate: false, test files share those that they import.
import * as path from 'node:path';
import { callsOf, expectCall, setMode, spy, stub } from '@expectcall/core';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { announce } from './announce.js';
import * as greeter from './greeter.js';
import * as speaker from './speaker.js';
import * as release from './version.js';

vi.mock('./greeter.js', async () => (await import('@expectcall/core')).mock({ name: 'greeter' }));
// The fix that the refusal below suggests.
vi.mock('./version.js', { spy: true });

// Set before any test, since restoreMocks in Vitest 3 takes the spies out of such a module.
describe('a module that Vitest spies on', () => {
  beforeAll(() => void expectCall(release).version().returns('ours'));
  test('takes rules => passes', () => expect(release.version()).toBe('ours'));
});

test('a namespace takes a spy, which its importers see => passes', () => {
  expectCall(spy(speaker, 'say')).say('Welcome, Ada').returns('said');
  expect(announce('Ada')).toBe('said');
});

test('and a stub => passes', () => {
  stub(speaker);
  expect(announce('Ada')).toBeUndefined();
});

test('and is restored => passes', () => expect(announce('Ada')).toBe('really said'));

test("one of Node's own is refused => passes", () => {
  expect(() => spy(path, 'join')).toThrow("vi.mock('./module', { spy: true })");
});

test('a namespace over our mock is that mock => passes', () => {
  expectCall(greeter).greet('Ada').returns('hello');
  expect(greeter.greet('Ada')).toBe('hello');
  expect(callsOf(greeter)).toHaveLength(1);
});

test('for the controls too => uninteresting', () => {
  setMode(greeter, 'strict');
  greeter.greet();
});
