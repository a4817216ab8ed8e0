import { push } from '../../collections/limits';
import { disposed, type Feed, NONE, type Plan, Producer } from '../../engine/protocol';
import { feedNode, feedOf } from '../shared/feed';
import type { Makers } from '../shared/makers';

interface Cache {
  readonly items: unknown[];
  readonly feed: Feed;
  isComplete?: boolean;
}

/** For each node of `memoize`: its cache, and the position in that of its first item. */
const memos = new WeakMap<Plan, [cache: Cache, start: number]>();

/** The same for a plan that only skips items of such a node. Using that cache keeps a loop from nesting its rounds. */
function memoBehind(plan: Plan): [cache: Cache, start: number] | undefined {
  for (let skipped = 0; ; plan = plan.parent as Plan) {
    const memo = memos.get(plan);
    if (memo) return [memo[0], memo[1] + skipped];
    const [start, end] = plan.operator.bounds?.(plan.args) ?? [-1];
    if (start < 0 || end !== Infinity) return undefined;
    skipped += start;
  }
}

function cacheOf(input: Plan, make: Makers): Cache {
  const items: unknown[] = [];
  return { items, feed: feedOf(make, 'memoize', input, 'replayed', (item) => push('memoize', items, item)) };
}

export function memoize(input: Plan, make: Makers): unknown {
  const borrowed = memoBehind(input);
  const memo = borrowed ?? [cacheOf(input, make), 0];
  const [cache, start] = memo;
  const { items, feed } = cache;
  let isDisposed = false;
  const plan = feedNode('memoize', input, {
    reads: 'replayed',
    holds: 'all items',
    open(_, context) {
      let index = start;
      const note = (item: unknown): void => void (cache.isComplete ||= item === NONE);
      const read = (): unknown => {
        while (index >= items.length) {
          if (cache.isComplete) return NONE;
          if (isDisposed) throw disposed('memoize');
          const reading = context.whenReady(feed.readFeed(context), note);
          if (context.isPending(reading)) return context.whenReady(reading, read);
        }
        return items[index++];
      };
      return new Producer(read);
    },
  });
  memos.set(plan, memo);
  // The source of a borrowed cache is its owner's to close.
  return make.disposable(plan, borrowed ? () => void (isDisposed = true) : () => feed.release());
}
