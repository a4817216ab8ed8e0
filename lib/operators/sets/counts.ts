/** The set operators that go by how often each item comes. */
import { KeyMap } from '../../collections/key-map';
import {
  always,
  type Context,
  FILTER,
  node,
  NONE,
  type Operator,
  operator,
  type Plan,
  terminal,
} from '../../engine/protocol';
import type { Equality } from '../../values/equality';
import { finishing } from '../shared/finishing';
import { WithTable } from '../shared/inputs';

type Entry = [first: unknown, count: number];
type Alone = [equality: Equality<unknown> | undefined];
type WithOther = [other: Plan, ...Alone];

/** How often each item has come. */
class Counts {
  private readonly entries: KeyMap<Entry>;
  private readonly all: Entry[] = [];

  constructor(method: string, equality: Alone[0]) {
    this.entries = new KeyMap(method, equality);
  }

  get isEmpty(): boolean {
    return this.entries.size === 0;
  }

  /** Counts the item, and says how often it has now come. */
  add(item: unknown): number {
    let entry = this.entries.get(item);
    if (entry === undefined) this.all.push((entry = this.entries.set(item, [item, 0])));
    return ++entry[1];
  }

  /** Takes so many off an item's count, and says whether it had one. */
  take(item: unknown, count: number): boolean {
    const entry = this.entries.get(item);
    if (entry === undefined) return false;
    if ((entry[1] -= count) <= 0) {
      this.entries.delete(item);
      // The entry stays in `all`, which must not keep the item alive.
      entry[0] = undefined;
    }
    return true;
  }

  /** The items that have a count, and at most this one, in the order in which they came. */
  upTo(most: number): unknown[] {
    return this.all.flatMap(([item, count]) => (count > 0 && count <= most ? [item] : []));
  }
}

const toCounts = terminal<Alone>({
  simple: true,
  needsAll: always,
  stage([equality], context) {
    const counts = new Counts(context.plan.name, equality);
    return { step: (item) => (counts.add(item), NONE), result: () => counts };
  },
});

/** The plan that counts the items of a node's other source. */
const counting = ({ name, args }: Plan): Plan => node(name, toCounts, ...(args as WithOther));

/** Each item of the other source pairs off with one of the input. */
class PairOff extends WithTable<Counts> {
  constructor(
    context: Context,
    private readonly keepsPaired: boolean,
  ) {
    super(context, counting(context.plan));
  }

  step(item: unknown): unknown {
    const { table, keepsPaired } = this;
    if (table === undefined) return this.firstStep(item, item);
    const isPaired = table.take(item, 1);
    if (keepsPaired && table.isEmpty) this.context.stop();
    return isPaired === keepsPaired;
  }
}

function pairingOff(keepsPaired: boolean): Operator<WithOther> {
  return operator<WithOther>({
    role: FILTER,
    holds: 'its second input',
    endless: (input) => input && !keepsPaired,
    stage: (_, context) => new PairOff(context, keepsPaired),
  });
}

export const exceptAll = pairingOff(false);
export const intersectAll = pairingOff(true);

export const symmetricExcept = operator<WithOther>({
  role: FILTER,
  holds: 'its keys',
  stage(args, context) {
    const counts = new Counts(context.plan.name, args[1]);
    return context.whenReady(context.collect(counting(context.plan)), (others: Counts) =>
      finishing(
        (item) => counts.add(item) === 1 && !others.take(item, Infinity),
        () => others.upTo(Infinity),
      ),
    );
  },
});

export const duplicates = operator<Alone>({
  role: FILTER,
  holds: 'its keys',
  stage(args, context) {
    const counts = new Counts(context.plan.name, args[0]);
    return { step: (item) => counts.add(item) === 2 };
  },
});

export const singletons = operator<Alone>({
  needsAll: always,
  holds: 'its keys',
  stage(args, context) {
    const counts = new Counts(context.plan.name, args[0]);
    return finishing(
      (item) => (counts.add(item), NONE),
      () => counts.upTo(1),
    );
  },
});
