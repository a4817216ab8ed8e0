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
type Counts = KeyMap<Entry>;
type Alone = [equality: Equality<unknown> | undefined];
type WithOther = [other: Plan, ...Alone];

/** Counts the item, and says how often it has now come. */
const addCount = (counts: Counts, item: unknown): number => ++(counts.get(item) ?? counts.set(item, [item, 0]))[1];

const toCounts = terminal<Alone>({
  simple: true,
  needsAll: always,
  stage([equality], context) {
    const counts: Counts = new KeyMap(context.plan.name, equality);
    return { step: (item) => (addCount(counts, item), NONE), result: () => counts };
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
    const entry = table.get(item);
    if (entry && !--entry[1]) table.delete(item);
    if (keepsPaired && !table.size) this.context.stop();
    return !entry !== keepsPaired;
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
    const counts: Counts = new KeyMap(context.plan.name, args[1]);
    return context.whenReady(context.collect(counting(context.plan)), (others: Counts) =>
      finishing(
        (item) => addCount(counts, item) === 1 && !others.delete(item),
        () => others.values().map(([item]) => item),
      ),
    );
  },
});

export const duplicates = operator<Alone>({
  role: FILTER,
  holds: 'its keys',
  stage(args, context) {
    const counts: Counts = new KeyMap(context.plan.name, args[0]);
    return { step: (item) => addCount(counts, item) === 2 };
  },
});

export const singletons = operator<Alone>({
  needsAll: always,
  holds: 'its keys',
  stage(args, context) {
    const counts: Counts = new KeyMap(context.plan.name, args[0]);
    return finishing(
      (item) => (addCount(counts, item), NONE),
      () => counts.values().flatMap(([item, count]) => (count > 1 ? [] : [item])),
    );
  },
});
