import type { EventEmitter } from 'node:events';
import type * as fs from 'node:fs/promises';
import type { Socket } from 'node:net';
import {
  _,
  anyArgs,
  endsWith,
  expectCall,
  ge,
  gt,
  hasFields,
  hasSubstr,
  instanceOf,
  mock,
  mockFunction,
  not,
  onCall,
  rejects,
  resolves,
  returns,
  returnsThis,
  spy,
  startsWith,
  whenJsonParsed,
} from '@expectcall/core';
import { expect as jestExpect } from '@jest/globals';
import type { Response as ExpressResponse, NextFunction, Request } from 'express';
import { Client, type Pool, type PoolClient, type QueryResult } from 'pg';
import { expect as vitestExpect } from 'vitest';
import { ada, type Repo, typeOf } from './support.js';

// pg
declare const result: QueryResult<{ id: number }>;
const client = mock(Client);
expectCall(client).query('BEGIN').willOnce(resolves(result));
expectCall(client).query(hasSubstr('SELECT'), [7, gt(0)]).willOnce(resolves(result));
expectCall(client).query({ text: startsWith('SELECT'), values: [7] }).willOnce(resolves(result));
expectCall(client).query(hasFields({ text: 'SELECT 1' })).willOnce(resolves(result));
expectCall(client).query(not(hasSubstr('DROP')), _).willOnce(resolves(result));
expectCall(client).query(_).willOnce(resolves(result));
expectCall(client).query('COMMIT', anyArgs).willOnce(rejects(new Error('lost')));
onCall(client).query(anyArgs).willByDefault(resolves({ rows: [], rowCount: 0, command: '', oid: 0, fields: [] }));
expectCall(client).end().willOnce(resolves());
expectCall(client).on('error', _).willOnce(returnsThis());
expectCall(mock<Pool>()).connect().willOnce(resolves(mock<PoolClient>()));
expectCall(mockFunction<typeof Client>())({ host: 'db', port: gt(0) }).willOnce(returns(client));
// @ts-expect-error a query is no number
expectCall(client).query(7);
// @ts-expect-error rows alone are no result
expectCall(client).query('BEGIN').willOnce(resolves([{ id: 7 }]));
// @ts-expect-error a wrong key of the configuration
expectCall(client).query({ txet: 'SELECT 1' });
// @ts-expect-error the port is a number
expectCall(mockFunction<typeof Client>())({ port: '5432' });

// Express
const response = mock<ExpressResponse>();
expectCall(response).status(ge(400)).willOnce(returnsThis());
expectCall(response).json({ error: hasSubstr('missing') }).willOnce(returns(response));
expectCall(response).send(_).willOnce((body) => (typeOf(body).is<unknown>() ? response : response));
expectCall(response).set('Location', startsWith('/')).willOnce(returnsThis());
expectCall(response).cookie('id', _, hasFields({ httpOnly: true }));
expectCall(response).redirect(301, '/new');
expectCall(response).redirect(endsWith('/login'));
expectCall(response).end();
expectCall(mock<Request>({ props: { params: { id: '7' } } })).get('set-cookie').willOnce(returns(['a=1']));
expectCall(mockFunction<NextFunction>())(instanceOf(Error));
// @ts-expect-error a status is a number
expectCall(response).status('404');
// @ts-expect-error `status` returns the response
expectCall(response).status(404).willOnce(returns(404));
// @ts-expect-error a wrong option of a cookie
expectCall(response).cookie('id', 'a', { htpOnly: true });
// @ts-expect-error this response's body has a type
expectCall(mock<ExpressResponse<{ id: number }>>()).json({ id: 'seven' });
// @ts-expect-error only 'set-cookie' gives a list
expectCall(mock<Request>()).get('host').willOnce(returns(['a']));

// node:fs/promises
const files = mock<typeof fs>();
expectCall(files).readFile('a.txt', 'utf8').willOnce(resolves('text'));
expectCall(files).readFile(_, { encoding: 'utf8' }).willOnce(resolves('text'));
expectCall(files).readFile(endsWith('.png')).willOnce(resolves(Buffer.alloc(1)));
expectCall(files).readdir('.').willOnce(resolves(['a.txt']));
expectCall(files).mkdir(_, { recursive: true }).willOnce(resolves('made'));
expectCall(files).writeFile('a.json', whenJsonParsed({ id: gt(0) }), anyArgs).willOnce(resolves());
// @ts-expect-error with an encoding, the result is a string
expectCall(files).readFile('a.txt', 'utf8').willOnce(resolves(Buffer.alloc(1)));
// @ts-expect-error without one, it is a buffer
expectCall(files).readFile('a.txt').willOnce(resolves('text'));
// @ts-expect-error with file types, the entries are no strings
expectCall(files).readdir('.', { withFileTypes: true }).willOnce(resolves(['a.txt']));
// @ts-expect-error no such encoding
expectCall(files).readFile('a.txt', 'utf9');

// fetch
const fetchMock = mockFunction<typeof fetch>();
expectCall(fetchMock)(startsWith('https://'), hasFields({ method: 'POST' })).willOnce(
  resolves(new Response('ok')),
);
expectCall(fetchMock)(new URL('https://example.com'), { headers: { accept: hasSubstr('json') } });
expectCall(spy(globalThis, 'fetch')).fetch(anyArgs).willOnce(rejects(new TypeError('offline')));
// @ts-expect-error a wrong key of the options
expectCall(fetchMock)(_, hasFields({ mehtod: 'POST' }));
// @ts-expect-error a body is no response
expectCall(fetchMock)(_).willOnce(resolves('ok'));

// Node's emitters
const socket = mock<Socket>();
expectCall(socket).on('close', _).willOnce(returnsThis());
expectCall(mock<EventEmitter<{ tick: [count: number] }>>()).emit('tick', gt(0)).willOnce(returns(true));
expectCall(socket).write('ping', _).willOnce(returns(true));
expectCall(socket).end(instanceOf(Function));
expectCall(spy(console, 'error')).error(hasSubstr('failed'), anyArgs);
expectCall(spy(process, 'exit')).exit(1);

// The runners' asymmetric matchers
const repo = mock<Repo>();
expectCall(repo).rename(jestExpect.any(Number), jestExpect.stringContaining('A'));
expectCall(repo).rename(vitestExpect.any(Number), vitestExpect.stringContaining('A'));
expectCall(repo).save({ ...ada, address: jestExpect.objectContaining({ zip: startsWith('69') }) });
expectCall(repo).save(
  hasFields({ id: not(jestExpect.any(String)), tags: vitestExpect.arrayContaining(['a']) }),
);
jestExpect(ada).toEqual({ ...ada, id: gt(0) });
vitestExpect(ada).toEqual({ ...ada, id: gt(0) });
// @ts-expect-error the argument beside one is still checked
expectCall(repo).rename(jestExpect.any(Number), 7);
