// needs: vi.mock
// Its modules are its own: under isolate: false, test files share those that they import.
import { expectCall } from '@expectcall/core';
import { test, vi } from 'vitest';
import { automockCases } from './automock-cases.js';
import { Client, Level } from './client.js';
import { invite } from './invite.js';
import * as mailer from './outbox.js';

vi.mock('./outbox.js');
vi.mock('./client.js');

const cases = automockCases({ mailer, invite, Client, Level });

test('an automocked module takes rules => passes', cases.module);
test('and is verified => unmet', () => void expectCall(mailer).send('Welcome, Ada'));
test('messages name the member => passes', cases.names);
test('a class takes rules, for all its instances => passes', cases.class);
test('so does one instance => passes', cases.instance);
test("an instance's own stub hides no call => passes", cases.stubbedInstance);
test('a dropped await is caught => passes', cases.droppedAwait);
test('clearAllMocks covers our mocks => passes', cases.clearing);
