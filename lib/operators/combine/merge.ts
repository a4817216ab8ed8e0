/**
 * Operators that mix other sources into their input. For each item, a routine gives all that comes before the next
 * one is needed, so that no source is read ahead. After the end of the input, its item is `NONE`.
 */
import { EXPAND, NONE, operator, type Plan, type Routine } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import { compareFor, keyFor } from '../../values/order';
import { anyEndless, reading, sourcesOf, type SourcesThenCallback } from '../shared/inputs';
import { mixing } from '../shared/mixing';

export const interleave = operator<Plan[]>({
  role: EXPAND,
  endless: anyEndless,
  stage(sources, context) {
    const read = reading(context, sources);
    /** The indexes of the sources that have not ended. */
    const live = new Set(sources.keys());
    function* rounds(item: unknown): Routine {
      if (item !== NONE) yield item;
      do {
        for (const index of live) {
          let other = read(index);
          if (context.isPending(other)) other = yield other;
          if (other === NONE) live.delete(index);
          else yield other;
        }
      } while (item === NONE && live.size);
    }
    return mixing(context, rounds);
  },
});

type Head = [item: unknown, key: unknown];

export const sortedMerge = operator<SourcesThenCallback>({
  role: EXPAND,
  endless: anyEndless,
  stage(args, context) {
    const comparer = args.at(-1) as Callback | undefined;
    const compare = compareFor(context.plan.name, comparer);
    const read = reading(context, sourcesOf(args));
    const headOf = (item: unknown): Head => [item, keyFor(comparer, item)];
    /** The next item of each source, once it has been read. */
    const heads: (Head | undefined)[] = [];
    function* upTo(item: unknown): Routine {
      const own = headOf(item);
      for (;;) {
        let least = own;
        let from = -1;
        for (let index = 0; index < args.length - 1; index++) {
          let head = heads[index];
          if (head === undefined) {
            const other = read(index);
            head = heads[index] = headOf(context.isPending(other) ? yield other : other);
          }
          if (head[0] !== NONE && (least[0] === NONE || compare(head[1], least[1]) < 0)) {
            least = head;
            from = index;
          }
        }
        if (least[0] !== NONE) yield least[0];
        if (from < 0) return;
        heads[from] = undefined;
      }
    }
    return mixing(context, upTo);
  },
});
