import { always, type Collector, NONE, type Operator, terminal } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import { type Compare, compareFor, keyFor } from '../../values/order';
import { empty } from '../pick/pick';

/** Without a key, the item is its own. */
export type ExtremeArguments = [key: Callback | undefined, comparer: Callback | undefined];

/** The first item with the least or the greatest key. An item without a key wins only if none has one. */
class Extreme implements Collector {
  private item: unknown = NONE;
  private key: unknown = undefined;
  private readonly compare: Compare;

  constructor(
    private readonly method: string,
    private readonly sign: number,
    private readonly args: ExtremeArguments,
  ) {
    this.compare = compareFor(method, args[1]);
  }

  step(item: unknown, key: unknown): unknown {
    if (key == null) {
      if (this.item === NONE && this.args[0] !== undefined) this.item = item;
      return NONE;
    }
    key = keyFor(this.args[1], key);
    if (this.key === undefined || this.sign * this.compare(key, this.key) > 0) {
      this.item = item;
      this.key = key;
    }
    return NONE;
  }

  result(): unknown {
    if (this.item === NONE) throw empty(this.method);
    return this.item;
  }
}

function extreme(sign: number): Operator<ExtremeArguments> {
  return terminal<ExtremeArguments>({
    callback: 0,
    simple: true,
    needsAll: always,
    stage: (args, context) => new Extreme(context.plan.name, sign, args),
  });
}

export const least = extreme(-1);
export const greatest = extreme(1);
