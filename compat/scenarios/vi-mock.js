// needs: vi.mock
import { expectCall, returns } from '@expectcall/core';
import { expect, test, vi } from 'vitest';
import { send } from './mailer.js';
import { welcome } from './welcome.js';

vi.mock('./mailer.js', async () => {
  const { mockFunction } = await import('@expectcall/core');
  return { send: mockFunction({ mode: 'strict' }) };
});

test('a mock stands in for a module => passes', () => {
  expectCall(send)('Welcome, Ada').willOnce(returns('sent'));
  expect(welcome('Ada')).toBe('sent');
});

test('and is verified => unmet', () => void expectCall(send)('Welcome, Ada'));
test('and is strict => uninteresting', () => void welcome('Ada'));
