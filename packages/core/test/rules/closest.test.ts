// Which rule a failure blames, and what it says of it.
import {
  anyNumber,
  expectCall,
  gt,
  mock,
  mockFunction,
  niceMock,
  onCall,
  returns,
  truly,
} from '@expectcall/core';
import { describe, expect, test } from 'vitest';
import { openFile, verdictOf } from '../outcomes';

describe('of two expectations that are equally far from a call', () => {
  /** Likeliest first. Each puts an expectation on `fn(id)` into that state. */
  const STATES = Object.entries({
    waiting: (fn, id) => expectCall(fn)(id),
    satisfied: (fn, id) => expectCall(fn)(id).times(anyNumber()),
    saturated: (fn, id) => expectCall(fn)(id).times(0),
    blocked: (fn, id) => expectCall(fn)(id).after(expectCall(mock()).open()),
    retired(fn, id) {
      const expectation = expectCall(fn)(id).retiresOnSaturation();
      fn(id);
      return expectation;
    },
  });
  const neighbours = STATES.slice(1).map((state, index) => [
    STATES[index][0],
    state[0],
    STATES[index],
    state,
  ]);

  test.each(neighbours)('a %s one is blamed before a %s one, whichever is newer', (name, _, one, other) => {
    for (const states of [
      [one, other],
      [other, one],
    ]) {
      const { failures } = verdictOf(() => {
        const fn = mockFunction();
        for (const [id, [state, set]] of states.entries()) set(fn, id).description(state);
        fn(9);
      });
      expect(failures[0].description).toBe(name);
    }
  });
});

test.each([
  ['a plain value', 7],
  ['a matcher', gt(0)],
])('%s that is wrong is closer than data with two wrong fields', (_name, closer) => {
  const { failures } = verdictOf(() => {
    const fn = mockFunction();
    expectCall(fn)(closer).description('closer');
    expectCall(fn)({ id: 1, name: 'Ada' });
    fn({ id: 2, name: 'Bob' });
  });
  expect(failures[0].description).toBe('closer');
});

test('an undefined among further arguments is not blamed', () => {
  const { message } = verdictOf(() => {
    const fn = mockFunction();
    expectCall(fn)(1);
    fn(1, undefined, 3);
  });
  expect(message.match(/argument \d/g)).toEqual(['argument 2']);
});

describe("the note on a test's own error", () => {
  function noteAfter(body) {
    const running = openFile().open();
    running.run(() => body(niceMock({ name: 'users' })));
    return running.close({ errors: [new Error('own')] }).note;
  }

  test('shows the closest default, and of equals the newest', () => {
    const note = noteAfter((users) => {
      onCall(users).find('far', 0).returns(1);
      onCall(users).find('older', 1).returns(1);
      onCall(users).find('newer', 1).returns(1);
      onCall(users).find('far', 2).returns(1);
      users.find('ada', 1);
    });
    expect(note).toContain("The closest default:\n  users.find('newer', 1)");
  });

  test.each([
    ['is right in its first argument', ['ada', 0, 2], ['bob', 1, 2]],
    ['is right for longer', ['ada', 1, 0], ['ada', 0, 2]],
    ['has no matcher that throws', ['bob', 1, 2], ['ada', 1, truly(() => JSON.parse(''))]],
    ['has fewer wrong arguments, though not the first', ['bob', 1, 2], ['ada', 0, 0]],
  ])('prefers the default that %s, whichever is newer', (_name, closer, farther) => {
    for (const rules of [
      [closer, farther],
      [farther, closer],
    ]) {
      const note = noteAfter((users) => {
        users.find('ada', 1, 2);
        for (const args of rules)
          onCall(users)
            .find(...args)
            .returns(1);
      });
      expect(note).toContain(`The closest default:\n  users.find('${closer[0]}', ${closer[1]}`);
    }
  });

  test('does not take a trailing undefined for a further argument', () => {
    const note = noteAfter((users) => {
      onCall(users).find(7).willOnce(returns(1));
      users.find(7);
      users.find(7, undefined);
    });
    expect(note).toContain('were used up');
  });
});
