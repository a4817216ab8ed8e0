import { arrayOf, push } from '../../collections/limits';
import { Computed, type Context, NONE, operator, type Stage } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import { equalsFor } from '../../values/equality';
import { type GroupArguments, groupResult } from '../group/group-by';

class ChunkBy implements Stage {
  private key: unknown = undefined;
  private items: unknown[] | undefined = undefined;
  private readonly element: Callback | undefined;
  private readonly addElement = this.add.bind(this);
  private readonly equals: (a: unknown, b: unknown) => boolean;

  constructor(
    private readonly context: Context,
    private readonly args: GroupArguments,
  ) {
    this.element = args[1];
    this.equals = equalsFor(args[3]);
  }

  step(item: unknown, key: unknown): unknown {
    const { element } = this;
    return element === undefined ? this.add(item, key) : this.context.whenReady(element(item), this.addElement, key);
  }

  private add(item: unknown, key: unknown): unknown {
    const { items } = this;
    if (items !== undefined && this.equals(this.key, key)) {
      push(this.context.plan.name, items, item);
      return NONE;
    }
    const ended = items === undefined ? NONE : groupResult(this.args, this.key, items);
    this.key = key;
    this.items = arrayOf(item);
    return ended;
  }

  end(): unknown {
    const { items } = this;
    this.items = undefined;
    return items && new Computed(1, () => groupResult(this.args, this.key, items));
  }
}

export const chunkBy = operator<GroupArguments>({
  callback: 0,
  holds: 'one chunk',
  stage: (args, context) => new ChunkBy(context, args),
});
