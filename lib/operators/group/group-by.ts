import { Groups } from '../../collections/groups';
import { always, type Collector, Computed, type Context, NONE, operator, terminal } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import type { Equality } from '../../values/equality';
import type { Makers } from '../shared/makers';

export type GroupArguments = [
  key: Callback,
  element: Callback | undefined,
  result: Callback | undefined,
  equality: Equality<unknown> | undefined,
  make: Makers,
];

/** What `groupBy` and its kin yield for one group. */
export function groupResult(args: GroupArguments, key: unknown, items: unknown[]): unknown {
  const result = args[2];
  const grouping = args[4].grouping(key, items);
  return result === undefined ? grouping : result(key, grouping);
}

class ToLookup implements Collector {
  protected readonly groups: Groups;
  private readonly element: Callback | undefined;
  private readonly addElement = this.add.bind(this);

  constructor(
    private readonly context: Context,
    protected readonly args: GroupArguments,
  ) {
    this.groups = new Groups(context.plan.name, args[3]);
    this.element = args[1];
  }

  step(item: unknown, key: unknown): unknown {
    const { element } = this;
    return element === undefined ? this.add(item, key) : this.context.whenReady(element(item), this.addElement, key);
  }

  private add(item: unknown, key: unknown): unknown {
    this.groups.add(key, item);
    return NONE;
  }

  result(): unknown {
    return this.args[4].lookup(this.groups);
  }
}

class GroupBy extends ToLookup {
  private ended = false;

  end(): unknown {
    if (this.ended) return undefined;
    this.ended = true;
    const { all } = this.groups;
    return new Computed(all.length, (index) => groupResult(this.args, all[index].key, all[index].items));
  }
}

export const groupBy = operator<GroupArguments>({
  callback: 0,
  needsAll: always,
  holds: 'all items',
  stage: (args, context) => new GroupBy(context, args),
});

export const toLookup = terminal<GroupArguments>({
  callback: 0,
  needsAll: always,
  stage: (args, context) => new ToLookup(context, args),
});
