import { type Context, type FedRun, NONE, type Stage } from './stage';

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
    return this.each((branch) => branch.read());
  }

  step(item: unknown): unknown {
    return this.each(feed, item);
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

  private each(action: (branch: FedRun, item: unknown) => unknown, item?: unknown, index = 0): unknown {
    const { branches, context } = this;
    for (; index < branches.length; index++) {
      if (branches[index].done) continue;
      const work = context.whenReady(action(branches[index], item), this.check, index);
      if (context.isPending(work)) return context.whenReady(work, this.each.bind(this, action, item, index + 1));
    }
    return NONE;
  }
}

const feed = (branch: FedRun, item: unknown): unknown => branch.feed(item);
