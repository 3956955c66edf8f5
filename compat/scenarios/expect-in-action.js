// needs: expect
import { _, expectCall, mock } from '@expectcall/core';
import { swallow } from './careless.js';
import { expect, test } from './runner.js';

function saveWith(action) {
  const repo = mock();
  expectCall(repo).save(_).willOnce(action);
  return repo.save(7);
}

test('a matcher that fails, and is caught => caught-assertion', () => {
  swallow(() => saveWith((id) => expect(id).toBe(8)));
});

test('one of ours, through expect => caught-assertion', () => {
  swallow(() => saveWith((id) => expect(id).toSatisfyMatcher(8)));
});

test('an asynchronous one => caught-assertion', async () => {
  // Bun waits for the promise, and throws at once.
  const save = async () => saveWith((id) => expect(Promise.resolve(id)).resolves.toBe(8).then(String));
  await save().catch(() => {});
});

test('one that holds => passes', () => saveWith((id) => void expect(id).toBe(7)));
