import { type Collector, type Context, NONE, type Operator, type Plan, terminal, ZIP } from '../../engine/protocol';

/** What sees each two items at the same place, and what makes the result of the order of the two counts. */
type Judge = [visit: (item: unknown, other: unknown) => unknown, finish: (order: number) => unknown];

/** A terminal that reads its input and a second one in turns, until either ends. So one of them may be endless. */
export function sideBySide<A extends [other: Plan, ...unknown[]]>(
  setUp: (args: A, context: Context) => Judge,
  holds?: Operator['holds'],
): Operator<A> {
  return terminal<A>({
    role: ZIP,
    holds,
    needsAll: ([other]) => other.endless,
    stage(args, context): Collector {
      const [visit, finish] = setUp(args, context);
      let order = 1;
      return {
        step: (item, other) => (other === NONE ? context.stop() : visit(item, other), NONE),
        end: () => context.whenReady(context.second().read(), (other) => void (order = other === NONE ? 0 : -1)),
        result: () => finish(order),
      };
    },
  });
}
