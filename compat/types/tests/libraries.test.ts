import { expect, test } from 'vitest';
import { CLEAN, compile, LIBRARIES } from '../harness/compilers';

// The matrix has the other compilers.
test('TypeScript 7 accepts and refuses what the cases of real libraries say', async () => {
  expect(await compile('7', LIBRARIES)).toEqual(CLEAN);
});
