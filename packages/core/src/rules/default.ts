import { type Callee, Rule } from './rule';

/** What `onCall` sets. */
export class DefaultRule<C extends Callee = Callee> extends Rule<C> {
  /** With no action left, it steps aside. */
  refresh(): void {
    this.setShelved(this.repeated !== undefined || this.count < this.once.length);
  }

  take(): void {
    this.count++;
    this.refresh();
  }
}
