/** Operators that give one result for each item, from the item and those just before it or just after it. */
import { Queue } from '../../collections/queue';
import { Computed, NONE, type Operator, operator, sameLength } from '../../engine/protocol';
import type { Callback } from '../../values/check';

/** Makes an item's result. The queue holds it and its neighbours, and `isFull` says that none of those is missing. */
type View = (queue: Queue, isFull: boolean) => unknown;

/** The item is the newest in the queue. */
const BEHIND = false;
/** The item is the oldest in the queue, so its result waits for its neighbours or for the end. */
const AHEAD = true;

function looking<A extends unknown[]>(ahead: boolean, setUp: (args: A) => [neighbours: number, View]): Operator<A> {
  return operator<A>({
    holds: 'a window',
    length: sameLength,
    stage(args, context) {
      const [neighbours, view] = setUp(args);
      const queue = new Queue(context.plan.name);
      const advance = (): unknown => {
        const result = view(queue, queue.size > neighbours);
        queue.shift();
        return result;
      };
      return {
        step(item) {
          queue.push(item);
          return queue.size > neighbours ? advance() : ahead ? NONE : view(queue, false);
        },
        end: () => (ahead && queue.size > 0 ? new Computed(queue.size, advance) : undefined),
      };
    },
  });
}

const asWindow = ([size]: [size: number]): [number, View] => [size - 1, (queue) => queue.toArray()];

export const windowLeft = looking(AHEAD, asWindow);
export const windowRight = looking(BEHIND, asWindow);

/** The result where no callback was given. */
const listed: Callback = (...values) => values;

type OffsetArguments = [offset: number, ...([result: Callback | undefined] | [fallback: unknown, result: Callback])];

function shifted(ahead: boolean): Operator<OffsetArguments> {
  return looking(ahead, (args: OffsetArguments) => {
    const result = (args.at(-1) ?? listed) as Callback;
    const fallback = args.length > 2 ? args[1] : undefined;
    return [
      args[0],
      (queue, isFull) => {
        const oldest = queue.at(0);
        const newest = queue.at(queue.size - 1);
        return ahead ? result(oldest, isFull ? newest : fallback) : result(newest, isFull ? oldest : fallback);
      },
    ];
  });
}

export const lag = shifted(BEHIND);
export const lead = shifted(AHEAD);

export const tagFirstLast = looking<[result: Callback | undefined]>(AHEAD, ([result = listed]) => {
  let index = 0;
  return [1, (queue, isFull) => result(queue.at(0), index++ === 0, !isFull)];
});

export const countDown = looking<[count: number, result: Callback | undefined]>(AHEAD, ([count, result = listed]) => [
  count,
  (queue, isFull) => result(queue.at(0), isFull ? undefined : queue.size - 1),
]);
