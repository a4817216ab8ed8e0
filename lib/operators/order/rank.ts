import { type Context, type Routine, sameLength } from '../../engine/protocol';
import { compareFor, keyFor } from '../../values/order';
import type { ExtremeArguments } from '../reduce/extreme';
import { buffering } from '../shared/buffering';
import { sortedPositions } from './permutation';

function* ranksOf(items: unknown[], [keyOf, comparer]: ExtremeArguments, context: Context): Routine<unknown[]> {
  const compare = compareFor(context.plan.name, comparer);
  const keys: unknown[] = [];
  for (const item of items) {
    const key = keyOf ? keyOf(item) : item;
    keys.push(keyFor(comparer, context.isPending(key) ? yield key : key));
  }
  let rank = 0;
  let previous = 0;
  for (const position of sortedPositions([{ keys, compare, byDefault: !comparer, sign: -1 }])) {
    if (!rank || compare(keys[previous], keys[position])) rank++;
    items[(previous = position)] = rank;
  }
  return items;
}

/** Says where each item stands in the order, without sorting its output. */
export const rank = buffering<ExtremeArguments>(
  (items, args, _, context) => context.perform(ranksOf(items, args, context)),
  sameLength,
);
