export interface Ledger {
  begin(): Promise<void>;
  post(entry: { account: string; cents: number }): Promise<void>;
  commit(): Promise<void>;
  rollback(): Promise<void>;
}

/** Moves money between two accounts: both entries are posted, or neither. */
export async function transfer(ledger: Ledger, from: string, to: string, cents: number): Promise<void> {
  await ledger.begin();
  try {
    await ledger.post({ account: from, cents: -cents });
    await ledger.post({ account: to, cents });
    await ledger.commit();
  } catch (error) {
    await ledger.rollback();
    throw error;
  }
}
