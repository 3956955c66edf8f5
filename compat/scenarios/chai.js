// needs: chai
import { allOf, gt, lt, startsWith, strictMock } from '@expectcall/core';
import { chaiExpectcall } from '@expectcall/mocha-plugin/chai';
import { AssertionError, expect, use } from 'chai';
import { describe, test } from './runner.js';

use(chaiExpectcall);

describe('satisfyMatcher', () => {
  test('accepts, negates and chains => passes', () => {
    expect(3)
      .to.satisfyMatcher(allOf(gt(2), lt(4)))
      .and.to.equal(3);
    expect({ id: 'ch_1' }).to.satisfyMatcher({ id: startsWith('ch_') });
    expect(3).not.to.satisfyMatcher(gt(3));
  });

  test('explains a mismatch, negated or not => passes', () => {
    expect(() => expect({ cents: 1 }).to.satisfyMatcher({ cents: gt(2) })).to.throw(
      AssertionError,
      /cents: .*greater than 2, got 1/,
    );
    expect(() => expect(3).not.to.satisfyMatcher(gt(2))).to.throw(AssertionError, /expected .* 2, got 3/);
  });

  test("keeps the user's message and text => passes", () => {
    expect(() => expect('#{this}', 'the id').to.satisfyMatcher(startsWith('ch_'))).to.throw(
      /^the id: .*'#\{this\}'/s,
    );
  });

  test('Chai compares and prints a strict mock with no call recorded => passes', () => {
    const mailer = strictMock({ name: 'mailer' });
    expect({ mailer }).to.deep.equal({ mailer });
    expect(() => expect(mailer).to.equal(1)).to.throw(AssertionError, /mailer/);
  });
});
