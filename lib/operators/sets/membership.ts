/** The set operators. Each passes an item on by what a set of keys says to its key. */
import { KeySet } from '../../collections/key-map';
import {
  always,
  type Context,
  FILTER,
  never,
  node,
  NONE,
  type Operator,
  operator,
  type Plan,
  type Stage,
  terminal,
} from '../../engine/protocol';
import type { Callback } from '../../values/check';
import type { Equality } from '../../values/equality';
import { concat } from '../combine/concat';
import { WithTable } from '../shared/inputs';

type Keyed = [key: Callback | undefined, equality: Equality<unknown> | undefined];
export type SetArguments = [other: Plan, ...Keyed];

class Distinct implements Stage {
  constructor(private readonly seen: KeySet) {}

  step(_: unknown, key: unknown): boolean {
    return this.seen.add(key);
  }
}

const toKeySet = terminal<[equality: Keyed[1]]>({
  simple: true,
  needsAll: always,
  stage([equality], context) {
    const keys = new KeySet(context.plan.name, equality);
    return { step: (key) => (keys.add(key), NONE), result: () => keys };
  },
});

class Against extends WithTable<KeySet> {
  constructor(
    context: Context,
    private readonly keepsCommon: boolean,
  ) {
    const [other, , equality] = context.plan.args as SetArguments;
    super(context, node(context.plan.name, toKeySet, other, equality));
  }

  step(item: unknown, key: unknown): unknown {
    const keys = this.table;
    if (keys === undefined) return this.firstStep(item, key);
    const passes = this.keepsCommon ? keys.delete(key) : keys.add(key);
    if (this.keepsCommon && keys.size === 0) this.context.stop();
    return passes;
  }
}

/** The key and the equality of a `distinct` or a `union`, and nothing for any other node. */
function keyedOf({ operator, args }: Plan): Keyed | undefined {
  return operator === distinct || operator === union ? (args.slice(-2) as Keyed) : undefined;
}

/**
 * Whether the next `distinct` or `union` drops the same repeats, with only concatenation in between. Leaving those to it
 * is what keeps `union` in a loop linear.
 */
function isRedundant({ plan, following }: Context): boolean {
  while (following?.plan.operator.stage === concat.stage) following = following?.following;
  const later = following && keyedOf(following.plan);
  return later !== undefined && !later[0] && !plan.args.at(-2) && later[1] === plan.args.at(-1);
}

/** `place` is that of the key among the arguments, where the equality follows it. */
function firstOfEach<A extends unknown[]>(place: number): Operator<A> {
  return operator<A>({
    role: FILTER,
    callback: place,
    holds: 'its keys',
    simple: true,
    stage(args, context) {
      if (!isRedundant(context)) return new Distinct(new KeySet(context.plan.name, args[place + 1] as Keyed[1]));
      context.retire();
      return { step: always };
    },
  });
}

export const distinct: Operator<Keyed> = firstOfEach<Keyed>(0);

/** `union` is these two nodes, in this order. */
export const unionInput = operator({ ...concat, helper: true });
export const union: Operator<SetArguments> = firstOfEach<SetArguments>(1);

export const intersect = operator<SetArguments>({
  role: FILTER,
  callback: 1,
  endless: never,
  holds: 'its second input',
  stage: (_, context) => new Against(context, true),
});

export const except = operator<SetArguments>({
  role: FILTER,
  callback: 1,
  holds: 'its keys',
  stage: (_, context) => new Against(context, false),
});
