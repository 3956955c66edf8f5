// needs: expect
import {
  _,
  allOf,
  anyNumber,
  expectCall,
  expectThat,
  gt,
  lt,
  mock,
  niceMock,
  onCall,
  returns,
  startsWith,
  strictMock,
  throws,
  withMocks,
} from '@expectcall/core';
import { swallow } from './careless.js';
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

describe('asymmetric matchers', () => {
  function save(order) {
    const repo = mock();
    expectCall(repo)
      .save({ id: expect.any(Number), tags: expect.arrayContaining([startsWith('a')]) })
      .times(anyNumber());
    repo.save(order);
  }

  test("the runner's accept inside ours => passes", () => save({ id: 1, tags: ['x', 'ab'] }));
  test("the runner's reject inside ours => unexpected", () => save({ id: '1', tags: ['ab'] }));

  test('ours work inside toEqual => passes', () => {
    expect({ cents: 3 }).toEqual({ cents: gt(2) });
    expect({ cents: 2 }).not.toEqual({ cents: gt(2) });
    expect({ cents: 3, id: 1 }).toMatchObject({ cents: gt(2) });
    expect(() => expect({ cents: 2 }).toEqual({ cents: gt(2) })).toThrow(/cents/);
  });
});

describe("the runner's spy matchers", () => {
  function calledTwice() {
    const mailer = niceMock({ name: 'mailer' });
    onCall(mailer)
      .send(_)
      .willOnce(returns('sent'))
      .willOnce(throws(new Error('down')));
    mailer.send('ada');
    swallow(() => mailer.send('bob'));
    return mailer;
  }

  test('accept a mock method => passes', () => {
    const { send, close } = calledTwice();
    expect(send).toHaveBeenCalled();
    expect(close).not.toHaveBeenCalled();
    expect(send).toHaveBeenCalledTimes(2);
    expect(send).toHaveBeenCalledWith(startsWith('a'));
    expect(send).not.toHaveBeenCalledWith('eve');
    expect(send).toHaveBeenNthCalledWith(1, 'ada');
    expect(send).toHaveBeenLastCalledWith('bob');
    expect(send).toHaveReturnedTimes(1);
    expect(send).toHaveReturnedWith('sent');
    expect(send).toHaveNthReturnedWith(1, 'sent');
  });

  test('name it when they fail => passes', () => {
    expect(() => expect(calledTwice().send).toHaveBeenCalledWith('eve')).toThrow(/mailer\.send/);
  });
});

test('a strict mock in a snapshot records no call => passes', () => {
  const mailer = strictMock({ name: 'mailer' });
  expect(mailer).toMatchInlineSnapshot('mailer {}');
  expect({ mailer }).toEqual({ mailer });
  expect({ mailer }).not.toEqual({ mailer: strictMock({ name: 'mailer' }) });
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
