/** Operators that must see every item before they pass one on. */
import { push } from '../../collections/limits';
import { always, type Context, NONE, type Operator, operator, type Stage } from '../../engine/protocol';

/** A class, since with `finishing` a `reverse` takes half as long again. */
class Buffering implements Stage {
  private items: unknown[] | undefined = [];

  constructor(
    private readonly method: string,
    private readonly finish: (items: unknown[]) => unknown,
  ) {}

  step(item: unknown): unknown {
    push(this.method, this.items as unknown[], item);
    return NONE;
  }

  end(): unknown {
    const { items } = this;
    this.items = undefined;
    return items && this.finish(items);
  }
}

/** An operator that reads all of its input into an array, of which `finish` makes the source of its output. */
export function buffering<A extends unknown[] = []>(
  finish: (items: unknown[], args: A, method: string, context: Context) => unknown,
  length?: Operator<A>['length'],
): Operator<A> {
  return operator<A>({
    needsAll: always,
    holds: 'all items',
    length,
    stage: (args, context) =>
      new Buffering(context.plan.name, (items) => finish(items, args, context.plan.name, context)),
  });
}
