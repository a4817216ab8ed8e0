import { Groups } from '../../collections/groups';
import { push } from '../../collections/limits';
import { always, type Collector, type Context, NONE, type Plan, type Routine, terminal } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import type { Equality } from '../../values/equality';
import { readAll } from '../shared/inputs';

type DiffArguments = [
  other: Plan,
  key: Callback | undefined,
  otherKey: Callback | undefined,
  equality: Equality<unknown> | undefined,
];

function* differ([other, key, otherKey = key, equality]: DiffArguments, context: Context): Routine<Collector> {
  const { name } = context.plan;
  const all = readAll(context, other);
  const others = (context.isPending(all) ? yield all : all) as unknown[];
  const positions = new Groups(name, equality);
  const leftOnly: unknown[] = [];
  const matched: unknown[] = [];
  for (let position = 0; position < others.length; position++) {
    const found = otherKey ? otherKey(others[position]) : others[position];
    positions.add(context.isPending(found) ? yield found : found, position);
  }
  // So that `pop` gives the earliest, in O(1).
  for (const { items } of positions.all) items.reverse();
  return {
    step(item, key) {
      const position = positions.get(key)?.items.pop() as number | undefined;
      if (position === undefined) push(name, leftOnly, item);
      else {
        matched.push([item, others[position]]);
        others[position] = NONE;
      }
      return NONE;
    },
    result: () => ({ leftOnly, rightOnly: others.filter((item) => item !== NONE), matched }),
  };
}

export const diff = terminal<DiffArguments>({
  callback: 1,
  needsAll: always,
  stage: (args, context) => context.perform(differ(args, context)) as Collector,
});
