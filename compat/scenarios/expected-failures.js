// needs: expected-failures
import { expectCall, mock, strictMock } from '@expectcall/core';
import { swallow } from './careless.js';
import { testWith } from './runner.js';

testWith({ fails: true }, 'an unmet expectation is the expected failure => passes', () => {
  expectCall(mock()).send('ada');
});

testWith({ fails: true }, 'so is a failed call that escapes => passes', () => {
  strictMock().send('ada');
});

testWith({ fails: true }, 'and one that is swallowed => passes', () => {
  swallow(() => strictMock().send('ada'));
});

testWith({ fails: true }, 'a met expectation is none => did-not-fail', () => {
  const mailer = mock();
  expectCall(mailer).send('ada');
  mailer.send('ada');
});

testWith({ fails: true, concurrent: true }, 'a concurrent test may fail as expected => passes', async () => {
  await null;
  expectCall(mock()).send('ada');
});
