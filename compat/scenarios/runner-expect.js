// needs: expect
import {
  allOf,
  anyNumber,
  expectCall,
  expectThat,
  gt,
  lt,
  mock,
  onCall,
  returns,
  startsWith,
  withMocks,
} from '@expectcall/core';
import { describe, expect, test } from './runner.js';

describe('toSatisfyMatcher', () => {
  test('accepts, negates and awaits => passes', async () => {
    expect(3).toSatisfyMatcher(allOf(gt(2), lt(4)));
    expect({ id: 'ch_1' }).toSatisfyMatcher({ id: startsWith('ch_') });
    expect(3).not.toSatisfyMatcher(gt(3));
    await expect(Promise.resolve(3)).resolves.toSatisfyMatcher(gt(2));
  });

  test('explains a mismatch, negated or not => passes', () => {
    expect(() => expect({ cents: 1 }).toSatisfyMatcher({ cents: gt(2) })).toThrow(
      /cents: .*greater than 2, got 1/,
    );
    expect(() => expect(3).not.toSatisfyMatcher(gt(2))).toThrow(/expected .* 2, got 3/);
  });
});

describe("the runner's asymmetric matchers in a rule", () => {
  function save(order) {
    const repo = mock();
    expectCall(repo)
      .save({ id: expect.any(Number), tags: expect.not.arrayContaining(['old']) })
      .times(anyNumber());
    repo.save(order);
  }

  test('accept, and count as no assertion => passes', () => {
    expect.assertions(1);
    save({ id: 1, tags: ['new'] });
  });
  test('reject => unexpected', () => save({ id: '1', tags: ['new'] }));
  test('reject when negated => unexpected', () => save({ id: 1, tags: ['old'] }));
});

describe('counting assertions', () => {
  function expectAndCall() {
    const mailer = mock();
    expectCall(mailer).send();
    mailer.send();
  }

  test('an expectation is one => passes', () => {
    expect.hasAssertions();
    expectAndCall();
  });

  test('so is expectThat, and one inside withMocks => passes', () => {
    expect.assertions(3);
    expectAndCall();
    expectThat(3, gt(2));
    withMocks(expectAndCall);
  });

  test('a default is none => no-assertions', () => {
    expect.hasAssertions();
    onCall(mock()).send().willByDefault(returns(1));
  });
});
