/** Chunks that are read straight from the input, which they share with the sequence that gives them. For `Seq` alone. */
import { type Context, NONE, type Operator, operator, type Plan, Producer } from '../../engine/protocol';
import { SeqError } from '../../values/errors';
import { byKey, byNeighbours, bySeparator, bySize, type ChunkRule, type RuleOf } from '../chunks/rules';
import { feedNode, feedOf } from '../shared/feed';
import type { Makers } from '../shared/makers';

function chunksOf(rule: ChunkRule, make: Makers, context: Context): Producer {
  const { name, parent } = context.plan;
  /** What the rule said of the item that was read last. */
  let cuts: unknown;
  /** The one chunk that may be read, and whether it may have more items. */
  let current: Producer | undefined;
  let isOpen = false;
  const feed = feedOf(make, name, parent as Plan, 'owned', (item) => (cuts = rule.cuts(item)));

  const readChunk = (): unknown => {
    if (isOpen && feed.ahead !== NONE) return feed.readFeed();
    if (isOpen && !rule.isFull?.()) {
      const item = feed.readFeed();
      if (item !== NONE && !cuts) return item;
      if (!rule.drops) feed.ahead = item;
    }
    isOpen = false;
    return NONE;
  };

  const unlessStale = (chunk: Producer): Producer => {
    if (chunk === current) return chunk;
    throw new SeqError('STALE_GROUP', `${name}: a chunk must be read before the sequence of chunks moves on or ends`);
  };

  context.defer(() => {
    current = undefined;
    return feed.release();
  });

  return new Producer(() => {
    current = undefined;
    while (readChunk() !== NONE);
    do {
      const first = feed.readFeed();
      if (first === NONE) return NONE;
      isOpen = !(rule.drops && cuts);
      if (isOpen) feed.ahead = first;
    } while (!isOpen && rule.skipEmpty);
    const chunk: Producer = (current = new Producer(() => unlessStale(chunk) && readChunk()));
    const plan = feedNode(name, undefined, { open: () => unlessStale(chunk) });
    return rule.key ? make.grouping(rule.key(), plan) : make.seq(plan);
  });
}

function lazily<A extends unknown[]>(ruleOf: RuleOf<A>): Operator<[...A, make: Makers]> {
  return operator({
    open: (args, context) => chunksOf(ruleOf(args as unknown[] as A, context), args.at(-1) as Makers, context),
  });
}

export const chunkLazy = lazily(bySize);
export const chunkByLazy = lazily(byKey);
export const chunkWhileLazy = lazily(byNeighbours);
export const splitLazy = lazily(bySeparator);
