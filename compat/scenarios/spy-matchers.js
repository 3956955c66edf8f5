// needs: expect
import { _, niceMock, onCall, returns, startsWith, strictMock, throws } from '@expectcall/core';
import { swallow } from './careless.js';
import { describe, expect, test } from './runner.js';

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
