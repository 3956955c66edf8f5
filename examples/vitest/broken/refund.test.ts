import { expectCall, inSequence, mock } from '@expectcall/core';
import { test } from 'vitest';
import type { Ledger } from '../src/transfer';
import { refund } from './refund';

// This test is right, and fails: it shows what a failure report looks like.
test('posts the refund inside a transaction', async () => {
  const ledger = mock<Ledger>({ name: 'ledger' });
  inSequence(() => {
    expectCall(ledger).begin();
    expectCall(ledger).post({ account: 'ada', cents: 500 });
    expectCall(ledger).commit();
  });

  await refund(ledger, 'ada', 500);
});
