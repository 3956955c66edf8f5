/// <reference types="jest" />
import { mock as nodeMock } from 'node:test';
import { callsOf, type RecordedCall } from '@expectcall/core';
import { jest as imported } from '@jest/globals';
import sinon from 'sinon';
import { type MockInstance, vi } from 'vitest';
import * as mailer from './mailer.js';
import { type Repo, typeOf } from './support.js';

type Rename = Repo['rename'];
type Renamings = RecordedCall<[number, string], boolean>[];
declare const repo: Repo;
declare const vitestSpy: MockInstance<Rename>;

// The calls of one method have its types, whoever mocked it
typeOf(callsOf(imported.fn<Rename>())).is<Renamings>();
typeOf(callsOf(jest.fn<boolean, [number, string]>())).is<Renamings>();
typeOf(callsOf(vi.fn<Rename>())).is<Renamings>();
typeOf(callsOf(sinon.stub(repo).rename)).is<Renamings>();
typeOf(callsOf(nodeMock.fn(repo.rename))).is<Renamings>();
typeOf(callsOf(vi.mocked(repo, true).rename)).is<Renamings>();
typeOf(callsOf(jest.mocked(repo).rename)).is<Renamings>();
typeOf(callsOf(imported.spyOn(repo, 'rename'))).is<Renamings>();
typeOf(callsOf(jest.spyOn(repo, 'rename'))).is<Renamings>();
typeOf(callsOf(vitestSpy)).is<Renamings>();
typeOf(callsOf(mailer.Client)).is<RecordedCall<[string], mailer.Client>[]>();
typeOf(callsOf(vi.mocked(mailer.Client))).is<RecordedCall<[string], mailer.Client>[]>();
typeOf(callsOf(mailer.Client.prototype.send)).is<RecordedCall<[number], boolean>[]>();

// No `any` comes through
declare const untypedSpy: jest.SpyInstance;
typeOf(callsOf(vi.fn())).is<RecordedCall[]>();
typeOf(callsOf(jest.fn())).is<RecordedCall[]>();
typeOf(callsOf(sinon.stub())).is<RecordedCall[]>();
typeOf(callsOf(untypedSpy)).is<RecordedCall[]>();
typeOf(callsOf(mailer)).is<RecordedCall[]>();
