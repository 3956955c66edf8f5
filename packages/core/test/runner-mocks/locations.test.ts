import { expectCall } from '@expectcall/core';
import sinon from 'sinon';
import { expect, test } from 'vitest';
import { linesFromHere, verdictOf } from '../outcomes';
import { MOCKERS } from './libraries';

/** Jest builds an automock's methods with `new Function`, and an instance's call the prototype's. */
function automocked() {
  const mocker = MOCKERS[1][1]();
  const Client = mocker.generateFromMetadata(
    mocker.getMetadata(
      class {
        send() {}
      },
    ),
  );
  return [Client.prototype.send, new Client().send];
}

test.each([
  ...MOCKERS.map(([name, create]) => [name, () => [create().fn()]]),
  ['Sinon', () => [sinon.stub()]],
  ['an automocked instance', automocked],
])("with %s, a failure has the caller's line and not the library's", (_name, create) => {
  const [fn, called = fn] = create();
  const lines = linesFromHere();
  const { failures } = verdictOf(() => {
    expectCall(fn)(1).times(0);
    called(1);
  });
  expect(lines(failures[0].location)).toMatch(/line \+3$/);
});
