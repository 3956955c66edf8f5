import type { Ledger } from '../src/transfer';

/** Broken on purpose: it commits before it posts the entry. */
export async function refund(ledger: Ledger, account: string, cents: number): Promise<void> {
  await ledger.begin();
  await ledger.commit();
  await ledger.post({ account, cents });
}
