import { openScope, type RunnerScope } from '@expectcall/core/runner';
import type { Attempt } from './attempt';
import { Block } from './block';
import { type Body, native } from './bun';
import { Trial } from './trial';

/**
 * The scopes of the blocks that are running. A describe block gets one only if it has a `beforeAll` or `afterAll`
 * hook: Bun runs those alone, so adding one would keep concurrent blocks from overlapping.
 */
export class Blocks {
  private readonly setUp = new Block('the preloads');
  /** Outermost first: the preloads, the file, and describe blocks. */
  private readonly open: Block[] = [];
  /** The failures of files that no hook of theirs could report. */
  private readonly overdue: unknown[] = [];
  /** The test that runs alone, or last did. A time-out in its teardown leaves it open. */
  serial: Attempt | undefined;
  /** The block that a test or hook which is declared now belongs to. */
  declaring = this.setUp;

  constructor() {
    this.begin(this.setUp);
    this.demandCloser();
  }

  /** For a test that is starting. Returns the scope around it. */
  enterTest(): RunnerScope | undefined {
    this.dropWhile((block) => block.isEnding);
    for (const block of this.open) block.hasRunTest = true;
    return this.open.at(-1)?.trial?.scope;
  }

  /** The last file is still open if it failed to load, skipped every test, or declared none through the plugin. */
  nextFile(): void {
    this.dropWhile(() => true);
    const [file] = this.open.splice(1);
    try {
      if (file) conclude(file);
    } catch (error) {
      this.overdue.push(error);
    }
    this.declaring = new Block('the test file', this.setUp);
    this.begin(this.declaring);
  }

  /** Sees to it that the file, or with `orBlock` a describe block too, has a hook to verify it. */
  demandCloser(orBlock = true): void {
    const block = this.declaring;
    if (block.closers > 0 || (!orBlock && block.parent !== this.setUp)) return;
    native.afterAll(this.afterAll(() => {}));
  }

  beforeAll(body: Body): Body {
    const block = this.declaring;
    this.demandCloser();
    return async () => {
      for (const error of await this.run(block, body)) block.trial?.show(error);
    };
  }

  afterAll(body: Body): Body {
    const block = this.declaring;
    block.closers++;
    return async () => {
      block.isEnding = true;
      const errors = await this.run(block, body);
      block.trial?.held.push(...errors);
      // After an error, Bun runs no other hook of the block.
      if (--block.closers === 0 || errors.length > 0) this.end(block);
    };
  }

  private begin(block: Block): Trial {
    const parent = this.open.at(-1)?.trial?.scope;
    block.trial = new Trial(openScope({ kind: 'block', name: block.name, parent }));
    this.open.push(block);
    return block.trial;
  }

  private async run(block: Block, body: Body): Promise<unknown[]> {
    this.dropWhile((other) => !block.path.includes(other));
    const trial = block.trial ?? this.begin(block);
    // What code sets goes to the one scope that is open inside its own, which for a preload's hook is a file's.
    const decoy = block === this.setUp && openScope({ kind: 'block', name: block.name, parent: trial.scope });
    const errors = await trial.run(body);
    if (decoy) decoy.close();
    return errors;
  }

  private end(block: Block): void {
    if (block === this.setUp) {
      this.nextFile();
      block.trial?.held.push(...this.overdue);
    }
    const at = this.open.indexOf(block);
    // Its hook had timed out.
    if (at < 0) return;
    this.open.splice(at);
    try {
      conclude(block);
    } finally {
      if (block.parent === this.setUp) this.betweenFiles();
    }
  }

  /** A hook that the plugin doesn't wrap, such as `aroundAll`, may outlast its file's scope. It is verified too. */
  private betweenFiles(): void {
    this.nextFile();
    this.declaring.hasRunTest = true;
  }

  /** Drops the test and the describe blocks that Bun has left without ending, after a hook's time-out. */
  private dropWhile(isLeft: (block: Block) => boolean): void {
    this.serial?.drop();
    this.serial = undefined;
    while (this.open.length > 2 && isLeft(this.open.at(-1) as Block)) this.open.pop()?.trial?.drop();
  }
}

function conclude({ trial, hasRunTest }: Block): void {
  if (!trial) return;
  if (hasRunTest || trial.shown.length + trial.held.length > 0) trial.end();
  else trial.drop();
}
