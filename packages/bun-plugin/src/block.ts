import type { Body } from './bun';
import type { Trial } from './trial';

/** A describe block, a file, or the preloads. */
export class Block {
  readonly beforeEach: Body[] = [];
  readonly afterEach: Body[] = [];
  /** How many `afterAll` hooks have yet to run. The last one verifies the block. */
  closers = 0;
  isEnding = false;
  hasRunTest = false;
  trial: Trial | undefined;

  constructor(
    readonly name: string,
    readonly parent?: Block,
    readonly isInverted = false,
  ) {}

  /** The blocks around it, outermost first, and itself. */
  get path(): Block[] {
    return [...(this.parent?.path ?? []), this];
  }
}
