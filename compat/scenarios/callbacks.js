// needs: done-callback
import { expectCall, mock, strictMock } from '@expectcall/core';
import { afterEach, beforeEach, describe, test } from './runner.js';

describe('with a done callback', () => {
  const db = mock();
  const soon = (done, work) =>
    setTimeout(() => {
      work();
      done();
    });
  beforeEach((done) => void soon(done, () => expectCall(db).close()));
  afterEach((done) => void soon(done, () => db.close()));

  test('the call comes before done => passes', (done) => {
    expectCall(db).query();
    soon(done, () => db.query());
  });

  test('the call never comes => unmet', (done) => {
    expectCall(db).query();
    setTimeout(done);
  });

  test('the failure is passed to done => uninteresting', (done) => {
    Promise.resolve()
      .then(() => strictMock().query())
      .then(done, done);
  });
});
