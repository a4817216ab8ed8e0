/** Terminals that say whether the items are sorted, and stop as soon as they know. */
import { NONE, type Operator, terminal } from '../../engine/protocol';
import { compareFor, keyFor } from '../../values/order';
import type { ExtremeArguments } from '../reduce/extreme';

const RISES = 1;
const FALLS = 2;

/** `results` is indexed by the bits for what was seen between neighbours. Its last one is final. */
function direction(results: unknown[]): Operator<ExtremeArguments> {
  return terminal<ExtremeArguments>({
    callback: 0,
    simple: true,
    stage([, comparer], context) {
      const compare = compareFor(context.plan.name, comparer);
      let previous: unknown = NONE;
      let seen = 0;
      return {
        step(_, key) {
          key = keyFor(comparer, key);
          const order = previous === NONE ? 0 : compare(previous, key);
          previous = key;
          if (order) seen |= order < 0 ? RISES : FALLS;
          if (results[seen] === results[RISES | FALLS]) context.stop();
          return NONE;
        },
        result: () => results[seen],
      };
    },
  });
}

export const isOrdered = direction([true, true, false, false]);
export const sortDirection = direction(['constant', 'ascending', 'descending', 'unordered']);
