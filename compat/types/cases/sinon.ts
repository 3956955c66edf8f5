import { contains, expectCall, hasFields, mock, not } from '@expectcall/core';
import sinon from 'sinon';

const repo = mock<{ save(user: { id: number; tags: string[] }, note: string): void }>();

// Sinon's matchers stand for anything, at any depth
expectCall(repo).save(sinon.match({ id: 1 }), sinon.match.string.or(sinon.match.number));
expectCall(repo).save({ id: sinon.match.number, tags: [sinon.match.string] }, not(sinon.match('a')));
expectCall(repo).save(hasFields({ tags: contains(sinon.match.string) }), sinon.match.any);
// @ts-expect-error a pattern has a test too, but is no matcher
expectCall(repo).save(sinon.match.any, /a/);
