import { Groups } from '../../collections/groups';
import type { Routine } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import { buffering } from '../shared/buffering';
import type { Makers } from '../shared/makers';

/** Makes all levels at once, so that reading `subgroups` again calls no key. It recurs once for each key. */
export const nestedGroupBy = buffering<[...keys: Callback[], make: Makers]>((items, args, method, context) => {
  const make = args.at(-1) as Makers;
  function* nest(items: unknown[], level: number): Routine<unknown[]> {
    const keyOf = args[level] as Callback;
    const groups = new Groups(method, undefined);
    for (const item of items) {
      const key = keyOf(item);
      groups.add(context.isPending(key) ? yield key : key, item);
    }
    const groupings = [];
    for (const { key, items } of groups.all) {
      const grouping = make.grouping(key, items) as { subgroups: unknown };
      if (level + 2 < args.length) grouping.subgroups = make.over(yield* nest(items, level + 1));
      groupings.push(grouping);
    }
    return groupings;
  }
  return context.perform(nest(items, 0));
});
