import type { Kind } from './kinds/kind';

/** Follows a library's record of a function's calls, which the library may empty at any time. */
export class Tally {
  private count = 0;
  private first: unknown[] | undefined;

  constructor(
    private readonly fn: object,
    private readonly kind: Kind,
  ) {}

  /** The calls that have come since it was last asked, but for those that were judged. */
  news(isJudged: (args: unknown[]) => boolean): { args: unknown[]; order: number | undefined }[] {
    const [calls, orders] = [this.kind.callsOf(this.fn), this.kind.ordersOf(this.fn)];
    const from = calls[0] === this.first ? this.count : 0;
    this.skip();
    const news = [];
    for (let index = from; index < calls.length; index++) {
      const args = calls[index] as unknown[];
      if (!isJudged(args)) news.push({ args, order: orders[index] });
    }
    return news;
  }

  /** Leaves out the calls so far. */
  skip(): this {
    const calls = this.kind.callsOf(this.fn);
    this.first = calls[0];
    this.count = calls.length;
    return this;
  }
}
