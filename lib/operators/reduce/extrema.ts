/** `minima` and `maxima`: all the items with the least or the greatest key. */
import { push } from '../../collections/limits';
import { always, NONE, type Operator, operator } from '../../engine/protocol';
import { compareFor, keyFor } from '../../values/order';
import { finishing } from '../shared/finishing';
import type { ExtremeArguments } from './extreme';

function winning(sign: number): Operator<ExtremeArguments> {
  return operator<ExtremeArguments>({
    callback: 0,
    needsAll: always,
    holds: 'all items',
    stage([, comparer], context) {
      const compare = compareFor(context.plan.name, comparer);
      let winners: unknown[] = [];
      let best: unknown;
      return finishing(
        (item, key) => {
          key = keyFor(comparer, key);
          const order = winners.length ? sign * compare(key, best) : 1;
          if (order > 0) {
            winners = [item];
            best = key;
          } else if (!order) push(context.plan.name, winners, item);
          return NONE;
        },
        () => winners,
      );
    },
  });
}

export const minima = winning(-1);
export const maxima = winning(1);
