import { type Context, type FedRun, NONE, type Stage } from './stage';

/** In place of an item: the branches are to work until they need one. */
const START = Symbol('start');

/** A stage that hands each item to several branches, except those that are done. A compiled loop unrolls `step`. */
export abstract class Fork implements Stage {
  constructor(
    protected readonly context: Context,
    readonly branches: readonly FedRun[],
  ) {}

  /** Called as soon as a branch has its result. */
  protected abstract decided(index: number): unknown;

  /** Lets the branches start, as some may need no item at all. */
  start(): unknown {
    return this.step(START);
  }

  /** `from` is the first branch to feed. It uses no helper for that, as each frame counts where sequences are nested deep. */
  step(item: unknown, _?: unknown, from?: number): unknown {
    for (let index = from ?? 0; index < this.branches.length; index++) {
      if (this.branches[index].done) continue;
      let work = item === START ? this.branches[index].read() : this.branches[index].feed(item);
      if ((work = this.after(work, item, index)) !== undefined) return work;
    }
    return NONE;
  }

  end(): unknown {
    return this.context.whenReady(this.step(NONE), () => undefined);
  }

  /** For a compiled loop, which has taken an item through a branch itself: lets that branch catch up. */
  settle(index: number): void {
    this.branches[index].read();
    this.check(undefined, index);
  }

  private readonly check = (_: unknown, index: number): unknown => this.branches[index].done && this.decided(index);

  /** Checks a branch once its `work` is done. If that has to be waited for, answers with the rest of `step`. */
  private after(work: unknown, item: unknown, index: number): unknown {
    const { context } = this;
    const checked = context.whenReady(work, this.check, index);
    if (!context.isPending(checked)) return undefined;
    return context.whenReady(checked, this.step.bind(this, item, item, index + 1));
  }
}
