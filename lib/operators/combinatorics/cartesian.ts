import { EXPAND, never, NONE, operator, type Routine } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import { pair, readAll, sourcesOf, type SourcesThenCallback } from '../shared/inputs';
import { odometer } from './odometer';

/** Then the driver pairs each item with those of the other source, as in a join, and no row is made for a callback. */
const hasOneOther = (args: SourcesThenCallback): boolean => args.length === 2;

/** Streams its input past the other sources, which it reads when the first item comes. */
export const cartesian = operator<SourcesThenCallback>({
  role: EXPAND,
  holds: 'its second input',
  hasOwnArrays: true,
  // An empty source ends it, so only a run can tell.
  endless: never,
  result(args) {
    const combine = args.at(-1) as Callback | undefined;
    if (hasOneOther(args)) return combine ?? pair;
    return combine && ((_, row) => combine(...(row as unknown[])));
  },
  stage(args, context) {
    /** The items for each place of a row. */
    const pools: unknown[][] = [];
    const rows = (): unknown => {
      if (context.plan.parent?.endless) context.refuseEndless();
      if (hasOneOther(args)) return pools[1];
      return context.produce(
        odometer(
          context.plan.name,
          pools.length,
          (digit, place) => pools[place][digit],
          (digit, place) => digit < pools[place].length,
        ),
      );
    };
    function* firstRows(): Routine<unknown> {
      for (const source of sourcesOf(args)) {
        let items = readAll(context, source);
        if (context.isPending(items)) items = yield items;
        if (!(items as unknown[]).length) return (context.stop(), NONE);
        pools.push(items as unknown[]);
      }
      return rows();
    }
    return {
      step(item) {
        pools[0] = [item];
        return pools.length < args.length ? context.perform(firstRows()) : rows();
      },
    };
  },
});
