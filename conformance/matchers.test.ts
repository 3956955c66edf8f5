import { explainMatch, matches, not } from '@expectcall/core';
import { expect, test } from 'vitest';
import { readCases, toValue } from './cases';

test.each(readCases('matchers.jsonl'))('matcher on line $line', (recorded) => {
  const matcher = toValue(recorded.matcher);
  const values = toValue([...recorded.matches, ...recorded.rejects]);
  const answers = values.map((_, index) => index < recorded.matches.length);

  expect(values.map(matches(matcher))).toEqual(answers);
  expect(values.map((value) => explainMatch(matcher, value).matched)).toEqual(answers);
  expect(values.map(matches(not(matcher)))).toEqual(answers.map((answer) => !answer));
});
