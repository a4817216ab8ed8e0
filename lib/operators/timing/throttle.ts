import { type AsyncContext, operator, type Stage } from '../../engine/protocol';
import { Timer } from './timer';

/** It waits once it has an item, so the end of the input is not held back. */
class Throttle implements Stage {
  /** When the next item may go on, by a clock that cannot be set back. */
  private earliest = -Infinity;
  private readonly timer: Timer;

  constructor(
    private readonly context: AsyncContext,
    private readonly time: number,
  ) {
    this.timer = new Timer(context);
  }

  step(item: unknown): unknown {
    const now = performance.now();
    if (now < this.earliest) {
      const pause = new Promise<void>((resolve) => this.timer.start(this.earliest - now, resolve));
      // A timer may fire a little early, so the clock is asked again.
      return this.context.interruptible(pause).then(() => this.step(item));
    }
    this.earliest = now + this.time;
    return item;
  }
}

export const throttle = operator<[time: number]>({
  stage: ([time], context) => new Throttle(context as AsyncContext, time),
});
