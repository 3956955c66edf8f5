import { openScope, type RunnerScope } from '@expectcall/core/runner';
import type { Block } from './block';
import type { Body } from './bun';
import { holdsMockError, isMockError } from './errors';
import { countAssertion } from './expect';
import { Trial } from './trial';

const open = (name: string, parent: RunnerScope | undefined): RunnerScope =>
  openScope({ kind: 'test', name, parent, onAssertion: countAssertion });

/** A test as it was declared. */
export interface Test {
  name: string;
  body: Body;
  block: Block;
  site: Error;
  isInverted: boolean;
}

/** One attempt at a test, from its first hook to its last. */
export class Attempt extends Trial {
  /** The hooks that the test added while it ran. */
  readonly finishers: Body[] = [];
  private hasRunHook = false;

  /** Before Bun 1.5, only its body tells a test's name. */
  constructor(
    private readonly parent: RunnerScope | undefined,
    private readonly name?: string,
  ) {
    super(open(name ?? '(unnamed)', parent));
  }

  /** Any error stops the test, so Bun must have it now. */
  async beforeHook(body: Body): Promise<void> {
    this.hasRunHook = true;
    for (const error of await this.run(body)) this.show(error);
  }

  async body(test: Test, args: unknown[]): Promise<void> {
    this.identify(test);
    const errors = await this.run(test.body, args);
    this.scope.tearDown();
    for (const error of errors) {
      if (holdsMockError(error) && !this.isOver) this.held.push(error);
      else this.show(error);
    }
  }

  async afterHook(body: Body): Promise<void> {
    if (this.isOver) return;
    this.scope.tearDown();
    for (const error of await this.run(body)) {
      this.held.push(error);
      // Bun will run no other hook, not even the plugin's.
      if (!isMockError(error)) this.end();
    }
  }

  /**
   * Runs the body and the hooks after it, and throws the verdict. This is for where Bun takes a verdict only
   * from the body, or can't say whose hook is running. In that case, `before` are run here too.
   */
  async whole(test: Test, args: unknown[], before: Body[]): Promise<void> {
    const { body, block, isInverted } = test;
    this.identify(test);
    const fromHooks = await this.runUntilError(before);
    if (fromHooks.length === 0) this.held.push(...(await this.run(body, args)));
    if (this.isOver) return;
    fromHooks.push(...(await this.tearDown(block)));
    for (const error of fromHooks) {
      // A broken hook is not the failure that the test expects.
      if (isInverted && !isMockError(error)) console.error(error);
      else this.held.push(error);
    }
    this.end();
  }

  tearDown(block: Block): Promise<unknown[]> {
    this.scope.tearDown();
    return this.runUntilError([
      ...block.path.reverse().flatMap(({ afterEach }) => afterEach),
      ...this.finishers,
    ]);
  }

  private async runUntilError(hooks: Body[]): Promise<unknown[]> {
    for (const hook of hooks) {
      const errors = await this.run(hook);
      if (errors.length > 0) return errors;
    }
    return [];
  }

  private identify({ name, site }: Test): void {
    this.site = site;
    if (this.name !== undefined || this.hasRunHook) return;
    this.scope.close();
    this.scope = open(name, this.parent);
  }
}
