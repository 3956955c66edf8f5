import { _, anyArgs, expectCall, gt, mock, mockFunction, onCall, returns, returnsThis, startsWith } from '@expectcall/core';
import type { Redis } from 'ioredis';
import type { Knex } from 'knex';
import type { Model, Query } from 'mongoose';
import type { Book } from './subjects.js';

declare const dune: Book;

// Knex
const knex = mockFunction<Knex>({ deep: true });
const query = mock<Knex.QueryBuilder<Book, Book[]>>();
expectCall(knex)('books').willOnce(returns(query));
expectCall(knex)('books').willOnce(returns(mock<Knex.QueryBuilder>()));
expectCall(knex)(startsWith('b'), { only: true });
expectCall(knex)(_).willOnce(returns(query));
expectCall(knex).raw('select 1').resolves({ rows: [] });
expectCall(knex).transaction(_).resolves(7);
expectCall(query).where({ id: gt(0) }).willOnce(returnsThis());
expectCall(query).where('id', 7).willOnce(returns(query));
expectCall(query).where('id', '>', 7).willOnce(returnsThis());
expectCall(query).select('id', 'title').willOnce(returnsThis());
expectCall(query).select('*').resolves([dune]);
expectCall(query).orderBy('title', 'desc').willOnce(returnsThis());
expectCall(query).first().resolves(dune);
expectCall(query).insert({ title: 'Dune' }).resolves([7]);
expectCall(query).update({ title: 'Dune' }).resolves(1);
expectCall(query).del().resolves(1);
onCall(query).then(anyArgs).resolves([dune]);
onCall(query).then(anyArgs).rejects(new Error('lost'));
// @ts-expect-error awaiting it gives a list
onCall(query).then(anyArgs).resolves(dune);
// @ts-expect-error a table has a name
expectCall(knex)(7);
// @ts-expect-error a limit is a number
expectCall(query).limit('ten');

// Mongoose
const books = mock<Model<Book>>();
const found = mock<Query<Book[], Book>>();
expectCall(books).find({ title: 'Dune' }).resolves([]);
expectCall(books).findById('7').resolves(null);
expectCall(books).countDocuments().resolves(3);
expectCall(books).create({ title: startsWith('D') });
expectCall(books).updateOne({ id: 7 }, { $set: { title: 'Dune' } });
expectCall(found).sort({ title: 1 }).willOnce(returnsThis());
expectCall(found).lean().willOnce(returnsThis());
expectCall(found).exec().resolves([dune]);
onCall(found).then(anyArgs).resolves([dune]);
onCall(found).then(anyArgs).rejects(new Error('lost'));
// @ts-expect-error awaiting it gives a list
onCall(found).then(anyArgs).resolves(dune);

// ioredis, whose `set` and `zadd` have more overloads than can be read
const redis = mock<Redis>();
expectCall(redis).get('a').resolves(null);
expectCall(redis).set('a', 'b').resolves('OK');
expectCall(redis).set('a', _, 'EX', 60).resolves('OK');
expectCall(redis).zadd('a', 1, 'b').resolves(1);
expectCall(redis).zadd(anyArgs).resolves(1);
