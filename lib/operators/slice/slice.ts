/** `take`, `skip`, `takeLast`, `skipLast` and `slice`, which all keep one stretch of their input. */
import { Queue } from '../../collections/queue';
import {
  Between,
  type Bounds,
  Computed,
  type Context,
  FILTER,
  NONE,
  type Operator,
  operator,
  resolve,
  type Stage,
  STEP,
} from '../../engine/protocol';

/** Stays `lag` items behind its input. */
class Behind implements Stage {
  constructor(
    private readonly queue: Queue,
    private toSkip: number,
    private readonly lag: number,
  ) {}

  step(item: unknown): unknown {
    if (this.toSkip > 0) {
      this.toSkip--;
      return NONE;
    }
    const { queue } = this;
    const oldest = queue.size === this.lag ? queue.shift() : NONE;
    queue.push(item);
    return oldest;
  }
}

/** The start is counted from the end. */
class Tail implements Stage {
  private seen = 0;

  constructor(
    private readonly context: Context,
    private readonly queue: Queue,
    private readonly bounds: Bounds,
  ) {}

  step(item: unknown): unknown {
    const { queue, bounds } = this;
    if (queue.size === -bounds[0]) queue.shift();
    queue.push(item);
    // Once the start has moved past an end that is counted from the front, the slice is empty for good.
    if (++this.seen + bounds[0] === bounds[1] && bounds[1] > 0) this.context.stop();
    return NONE;
  }

  end(): unknown {
    const [start, end] = resolve(this.bounds, this.seen);
    this.seen = 0;
    return start < end ? new Computed(end - start, () => this.queue.shift()) : undefined;
  }
}

/** Gives `[0, 0]` for every slice that is empty whatever the input, so that it opens nothing. */
function normalized(start: number, end: number): Bounds {
  if (start === -Infinity) start = 0;
  const empty = end === 0 || end === -Infinity || start === Infinity || (start < 0 === end < 0 && start >= end);
  return empty ? [0, 0] : [start, end];
}

/**
 * `fromFront` says that no position is ever counted from the end, which makes the operator a plain filter. Only `take`
 * is `simple`: the short path would read what the others leave out.
 */
function slicing<A extends unknown[]>(bounds: (args: A) => Bounds, fromFront = false, simple = false): Operator<A> {
  const isOpenEnded = (end: number): boolean => end < 0 || end === Infinity;
  return operator<A>({
    bounds,
    simple,
    role: fromFront ? FILTER : STEP,
    holds: fromFront ? undefined : 'a window',
    endless: (input, args) => input && bounds(args)[0] >= 0 && isOpenEnded(bounds(args)[1]),
    needsAll: (args) => bounds(args)[0] < 0 && isOpenEnded(bounds(args)[1]),
    length(input, args) {
      const [start, end] = resolve(bounds(args), input);
      return start === end ? 0 : end - start;
    },
    stage(args, context) {
      const [start, end] = bounds(args);
      if (start >= 0 && end >= 0) {
        // Math.max gives a small integer, where an array that holds Infinity gives a double.
        const between = new Between(context, Math.max(start, 0), end);
        return fromFront ? between : { step: (item) => (between.step() ? item : NONE) };
      }
      const queue = new Queue(context.plan.name);
      return start < 0 ? new Tail(context, queue, [start, end]) : new Behind(queue, start, -end);
    },
  });
}

type Count = [count: number];

export const take = slicing<Count>((args) => [0, Math.max(args[0], 0)], true, true);
export const skip = slicing<Count>((args) => normalized(Math.max(args[0], 0), Infinity), true);
export const takeLast = slicing<Count>(([count]) => (count > 0 ? [-count, Infinity] : [0, 0]));
export const skipLast = slicing<Count>(([count]) => normalized(0, count > 0 ? -count : Infinity));
export const slice = slicing<[start: number | undefined, end: number | undefined]>(([start = 0, end = Infinity]) =>
  normalized(start, end),
);
