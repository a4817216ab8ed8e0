/** Terminals that pick one item. Each has a function that gives the result, or throws, where there is none. */
import { always, type Collector, type Context, NONE, terminal } from '../../engine/protocol';
import { SeqError } from '../../values/errors';
import { show } from '../../values/show';

export type Otherwise = () => unknown;
type PickArguments = [otherwise: Otherwise];

export function empty(method: string): SeqError {
  return new SeqError('EMPTY', `${method}: the sequence has no items`);
}

class Last implements Collector {
  protected found: unknown = NONE;

  constructor(
    private readonly otherwise: Otherwise,
    protected readonly context: Context,
  ) {}

  step(item: unknown): unknown {
    this.found = item;
    return NONE;
  }

  result(): unknown {
    return this.found === NONE ? this.otherwise() : this.found;
  }
}

class First extends Last {
  override step(item: unknown): unknown {
    this.context.stop();
    return super.step(item);
  }
}

class Single extends Last {
  override step(item: unknown): unknown {
    if (this.found === NONE) return super.step(item);
    const message = `${this.context.plan.name}: expected one item, got ${show(this.found)} and then ${show(item)}`;
    throw new SeqError('MORE_THAN_ONE', message);
  }
}

export const first = terminal<PickArguments>({
  simple: true,
  bounds: () => [0, 1],
  stage: (args, context) => new First(args[0], context),
});

export const last = terminal<PickArguments>({
  bounds: () => [-1, Infinity],
  needsAll: always,
  stage: (args, context) => new Last(args[0], context),
});

export const single = terminal<PickArguments>({
  simple: true,
  bounds: () => [0, 2],
  stage: (args, context) => new Single(args[0], context),
});
