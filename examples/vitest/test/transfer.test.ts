import { _, expectCall, inSequence, lt, strictMock } from '@expectcall/core';
import { expect, test } from 'vitest';
import { type Ledger, transfer } from '../src/transfer';

// A strict mock fails on a call to any method that has no expectation.
const ledger = strictMock<Ledger>({ name: 'ledger' });

test('posts both entries, in either order, inside one transaction', async () => {
  const begin = expectCall(ledger).begin();
  const debit = expectCall(ledger).post({ account: 'ada', cents: -500 }).after(begin).awaited();
  const credit = expectCall(ledger).post({ account: 'bob', cents: 500 }).after(begin).awaited();
  expectCall(ledger).commit().after(debit, credit);

  await transfer(ledger, 'ada', 'bob', 500);
});

test('rolls back, and never commits, when the debit is refused', async () => {
  inSequence(() => {
    expectCall(ledger).begin();
    expectCall(ledger)
      .post({ account: _, cents: lt(0) })
      .rejects(new Error('Insufficient funds'));
    expectCall(ledger).rollback();
  });

  await expect(transfer(ledger, 'ada', 'bob', 500)).rejects.toThrow('Insufficient funds');
});
