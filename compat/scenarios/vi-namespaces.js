// needs: vi.mock
import * as path from 'node:path';
import { callsOf, expectCall, setMode, spy, stub } from '@expectcall/core';
import { expect, test, vi } from 'vitest';
import * as client from './client.js';
import * as greeter from './greeter.js';
import * as mailer from './mailer.js';
import { welcome } from './welcome.js';

vi.mock('./greeter.js', async () => (await import('@expectcall/core')).mock({ name: 'greeter' }));
// The fix that the refusal below suggests.
vi.mock('./client.js', { spy: true });

test('a namespace takes a spy, which its importers see => passes', () => {
  expectCall(spy(mailer, 'send')).send('Welcome, Ada').returns('sent');
  expect(welcome('Ada')).toBe('sent');
});

test('and a stub => passes', () => {
  stub(mailer);
  expect(welcome('Ada')).toBeUndefined();
});

test('and is restored => passes', () => expect(welcome('Ada')).toBe('really sent'));

test("one of Node's own is refused => passes", () => {
  expect(() => spy(path, 'join')).toThrow("vi.mock('./module', { spy: true })");
});

test('a module that Vitest spies on takes rules => passes', () => {
  expectCall(client.Client).version();
  expect(client.Client.version()).toBe('real');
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
