import { _, anyArgs, callsOf, expectCall, gt, hasFields, invokeArgument, mock, onCall, rejects, resolves, startsWith } from '@expectcall/core';
import { typeOf } from '../cases/support.js';
import type { Book, PrismaClient } from './generated/prisma/client.js';

const db = mock<PrismaClient>({ deep: true });
declare const dune: Book;

expectCall(db.book).findMany().willOnce(resolves([dune])).willOnce(rejects(new Error('lost')));
expectCall(db).book.findMany({ where: { title: { contains: startsWith('D') } }, take: gt(0) }).resolves([]);
expectCall(db.book).findMany(hasFields({ orderBy: { id: 'asc' } }));
expectCall(db.book).findUnique({ where: { id: 7 } }).willOnce(resolves(dune)).willOnce(resolves(null));
expectCall(db.book).findUniqueOrThrow(_).resolves({ ...dune, title: 'Emma' });
expectCall(db.book).create({ data: { title: 'Dune' } }).resolves(dune);
expectCall(db.book).create({ data: { title: _, author: { connect: { id: gt(0) } } } });
expectCall(db.book).create({ data: hasFields({ title: 'Dune' }) });
expectCall(db.book).update({ where: { id: 7 }, data: { title: startsWith('D') } }).resolves(dune);
expectCall(db.book).upsert({ where: { id: 7 }, create: _, update: { details: { pages: gt(0) } } });
expectCall(db.book).count().resolves(3);
expectCall(db.book).count({ where: { authorId: null } }).resolves(0);
expectCall(db.book).deleteMany().resolves({ count: 2 });
expectCall(db.book).groupBy({ by: ['authorId'] }).resolves([{ authorId: 1 }]);
expectCall(db.book).groupBy({ by: ['authorId'], _count: { id: true } }).resolves([{ authorId: 1, _count: { id: 2 } }]);
expectCall(db.book).aggregate({ _max: { id: true } }).resolves({ _max: { id: 7 } } as never);
expectCall(db.book).findMany({ select: { id: true } }).resolves([{ id: 7 }] as Book[]);
expectCall(db.book).findUnique({ where: { id: 7 }, include: { author: true } }).resolves({ ...dune, author: null } as Book);
expectCall(db.book).create(_).willOnce(async ({ data }) => ({ ...dune, title: data.title }));
onCall(db.book).findFirst(anyArgs).resolves(null);
expectCall(db).$transaction(_).willOnce(invokeArgument(0, db));
expectCall(db).$transaction(_).resolves([dune, 1]);
expectCall(db).$queryRaw(anyArgs).resolves([{ id: 7 }]);
expectCall(db).$disconnect().resolves();
typeOf(callsOf(db.book.create)[0].args[0].data.title).is<string>();
// @ts-expect-error a title is a string
expectCall(db.book).create({ data: { title: 7 } });
// @ts-expect-error the same, for a matcher
expectCall(db.book).create({ data: { title: gt(7) } });
// @ts-expect-error a book needs a title
expectCall(db.book).create({ data: {} });
// @ts-expect-error no such column
expectCall(db.book).findMany({ where: { titel: 'Dune' } });
// @ts-expect-error it needs arguments
expectCall(db.book).findUnique();
// @ts-expect-error nor can books be grouped by it
expectCall(db.book).groupBy({ by: ['titel'] });
// @ts-expect-error a row is no list
expectCall(db.book).findMany().resolves(dune);
// @ts-expect-error a wrong column in a row
expectCall(db.book).findMany().resolves([{ ...dune, id: 'seven' }]);
// @ts-expect-error a count is a number
expectCall(db.book).count().resolves('3');
// @ts-expect-error this one throws where it finds nothing
expectCall(db.book).findUniqueOrThrow(_).resolves(null);
