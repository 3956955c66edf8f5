/// <reference types="jest" />
// The mocks of runners. `jest` is that of @types/jest, and `imported` that of @jest/globals.
import * as files from 'node:fs/promises';
import { mock as nodeMock } from 'node:test';
import { _, anyArgs, type Expectation, expectCall, onCall, resolves, returns, startsWith } from '@expectcall/core';
import { jest as imported } from '@jest/globals';
import sinon from 'sinon';
import { type Mocked, type MockInstance, vi } from 'vitest';
import * as mailer from './mailer.js';
import { type Repo, typeOf } from './support.js';

type Rename = Repo['rename'];
declare const repo: Repo;

/** What an action of the rule gets and gives. */
declare function signatureOf<A extends unknown[], R>(rule: Expectation<(this: never, ...args: A) => R>): [...A, R];
type Renaming = [number, string, boolean];

// A mock function follows what it mocks
typeOf(signatureOf(expectCall(imported.fn<Rename>())(7, startsWith('A')))).is<Renaming>();
typeOf(signatureOf(expectCall(jest.fn<boolean, [number, string]>())(7, _))).is<Renaming>();
typeOf(signatureOf(expectCall(vi.fn<Rename>())(7, _))).is<Renaming>();
typeOf(signatureOf(expectCall(sinon.stub(repo, 'rename'))(7, _))).is<Renaming>();
typeOf(signatureOf(expectCall(nodeMock.fn(repo.rename))(7, _))).is<Renaming>();
typeOf(signatureOf(expectCall(imported.mocked(repo.rename))(7, _))).is<Renaming>();
typeOf(signatureOf(expectCall(jest.mocked(repo.rename))(7, _))).is<Renaming>();
typeOf(signatureOf(expectCall(vi.mocked(repo.rename))(7, _))).is<Renaming>();
onCall({ rename: imported.fn<Rename>() }).rename(_, _).willOnce((id) => typeOf(id).is<number>()).returns(true);
expectCall(imported.fn<typeof mailer.parse>())('a').returns(1);
// @ts-expect-error a wrong argument, though Jest's type is a `Function` too
expectCall(imported.fn<Rename>())('7', _);
// @ts-expect-error the same, with @types/jest
expectCall(jest.fn<boolean, [number, string]>())('7', _);
// @ts-expect-error the same, though this type has a constructor whose parameters are `never`
expectCall(jest.mocked(repo.rename))('7', _);
// @ts-expect-error one too few
expectCall(vi.fn<Rename>())(7);
// @ts-expect-error a wrong result
expectCall(sinon.stub(repo, 'rename'))(_, _).returns(1);
// @ts-expect-error the result of another overload
expectCall(imported.fn<typeof mailer.parse>())('a').returns('a');

// So does a spy, whose type can't be called
declare const vitestSpy: MockInstance<Rename>;
typeOf(signatureOf(expectCall(imported.spyOn(repo, 'rename'))(7, _))).is<Renaming>();
typeOf(signatureOf(expectCall(jest.spyOn(repo, 'rename'))(7, _))).is<Renaming>();
typeOf(signatureOf(expectCall(vi.spyOn(repo, 'rename'))(7, _))).is<Renaming>();
typeOf(signatureOf(expectCall(vitestSpy)(7, _))).is<Renaming>();
typeOf(signatureOf(expectCall({ rename: vitestSpy }).rename(7, _))).is<Renaming>();
typeOf(signatureOf(expectCall(nodeMock.method(repo, 'rename'))(7, _))).is<Renaming>();
expectCall(vi.spyOn(files, 'readFile'))('a.txt', 'utf8').resolves('text');
// @ts-expect-error a wrong argument
expectCall(imported.spyOn(repo, 'rename'))('7', _);
// @ts-expect-error a wrong result
onCall(jest.spyOn(repo, 'rename'))(_, _).returns(1);
// @ts-expect-error one too many
expectCall(vitestSpy)(_, _, _);

// One with no type takes anything, and hands on no `any`
expectCall(vi.fn())(7, startsWith('A')).willOnce(resolves(1)).willOnce((id) => typeOf(id).is<unknown>()).returns(1);
expectCall(jest.fn())().willOnce((...args) => typeOf(args).is<unknown[]>()).resolves(1).awaited();
expectCall(imported.fn())(anyArgs).willOnce((id) => typeOf(id).is<unknown>()).rejects('lost');
expectCall(sinon.stub())(7).willOnce(returns(1)).willOnce((id) => typeOf(id).is<unknown>()).resolves();
expectCall(nodeMock.fn())(7).willOnce((id) => void typeOf(id).is<unknown>());

// Mocked objects and modules, deep or not
declare const typedAsMocked: Mocked<Repo>;
typeOf(signatureOf(expectCall(typedAsMocked).rename(7, _))).is<Renaming>();
typeOf(signatureOf(expectCall(vi.mocked(repo)).rename(7, _))).is<Renaming>();
typeOf(signatureOf(expectCall(vi.mocked(repo, true)).rename(7, _))).is<Renaming>();
typeOf(signatureOf(expectCall(jest.mocked(repo)).rename(7, _))).is<Renaming>();
typeOf(signatureOf(expectCall(jest.mocked(repo, { shallow: true })).rename(7, _))).is<Renaming>();
typeOf(signatureOf(expectCall(imported.mocked(repo)).rename(7, _))).is<Renaming>();
typeOf(signatureOf(expectCall(imported.mocked(repo, { shallow: true })).rename(7, _))).is<Renaming>();
typeOf(signatureOf(expectCall(sinon.stub(repo)).rename(7, _))).is<Renaming>();
expectCall(mailer).send('ada@example.com', _).resolves();
expectCall(mailer.send)('ada@example.com', _).resolves();
expectCall(vi.mocked(mailer, true)).queue.size().returns(1);
expectCall(jest.mocked(mailer).queue).size().returns(1);
expectCall(vi.mocked(mailer)).parse('a').returns(1);
expectCall(imported.mocked(mailer)).parse(1).returns('a');
expectCall(jest.mocked(files)).readFile('a.txt', 'utf8').resolves('text');
// @ts-expect-error a wrong argument
expectCall(mailer).send(7, _);
// @ts-expect-error the same, through the runner's type
expectCall(jest.mocked(mailer)).send(7, _);
// @ts-expect-error the result of another overload
expectCall(vi.mocked(mailer)).parse('a').returns('a');
// @ts-expect-error a constant is no function
expectCall(imported.mocked(mailer)).LIMIT();

// Automocked classes
const { Client } = mailer;
declare const classSpy: MockInstance<typeof Client>;
type Constructing = [string, mailer.Client];
typeOf(signatureOf(expectCall(Client)('host'))).is<Constructing>();
typeOf(signatureOf(expectCall(vi.mocked(Client))('host'))).is<Constructing>();
typeOf(signatureOf(expectCall(jest.mocked(Client))('host'))).is<Constructing>();
typeOf(signatureOf(expectCall(imported.mocked(mailer)).Client('host'))).is<Constructing>();
typeOf(signatureOf(expectCall(imported.spyOn(mailer, 'Client'))('host'))).is<Constructing>();
typeOf(signatureOf(expectCall(classSpy)('host'))).is<Constructing>();
expectCall(Client).connect('host').resolves(new Client('host'));
expectCall(Client.prototype).send(1).returns(true);
expectCall(vi.mocked(Client, true).prototype).send(1).returns(true);
expectCall(imported.mocked(Client).prototype).send(1).returns(true);
expectCall(sinon.createStubInstance(Client)).send(1).returns(true);
// @ts-expect-error a wrong argument of the constructor
expectCall(vi.mocked(Client))(7);
// @ts-expect-error the same, on a spy
expectCall(classSpy)(7);
// @ts-expect-error a wrong argument of a method
expectCall(Client.prototype).send('1');
// @ts-expect-error no such method
expectCall(sinon.createStubInstance(Client)).sned(1);
