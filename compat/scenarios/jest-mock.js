// needs: jest.mock
import { expectCall, returns } from '@expectcall/core';
import { expect, jest, test } from '@jest/globals';
import { send } from './mailer.js';
import { welcome } from './welcome.js';

jest.mock('./mailer.js', () => require('@expectcall/core').strictMock({ name: 'mailer' }));

test('a mock stands in for a module => passes', () => {
  expectCall(send)('Welcome, Ada').willOnce(returns('sent'));
  expect(welcome('Ada')).toBe('sent');
});

test('and is verified => unmet', () => void expectCall(send)('Welcome, Ada'));
test('and is strict => uninteresting', () => void welcome('Ada'));
