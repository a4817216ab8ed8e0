import { type Context, operator, Plan, type Stage } from '../../engine/protocol';

type Part = Plan | unknown[];

/** What a plan puts end to end, if that is all that its last node does. */
function partsOf({ operator, parent, args }: Plan): Part[] | undefined {
  if (operator === concat) return [parent as Plan, ...(args as Plan[])];
  if (operator === append) return [parent as Plan, args];
  return operator === prepend ? [args, parent as Plan] : undefined;
}

/** Hands over its parts at the end. Parts that are concatenations are taken apart here, so they nest no runs. */
class Concat implements Stage {
  private readonly pending: Part[];

  constructor(context: Context, parts: Part[]) {
    this.pending = parts.slice().reverse();
    context.retire();
  }

  step(item: unknown): unknown {
    return item;
  }

  end(): unknown {
    for (;;) {
      const part = this.pending.pop();
      const parts = part instanceof Plan ? partsOf(part) : undefined;
      if (parts === undefined) return part;
      for (const inner of parts.reverse()) this.pending.push(inner);
    }
  }
}

const plusItems = (input: number, items: unknown[]): number => input + items.length;

export const concat = operator<Plan[]>({
  stage: (sources, context) => new Concat(context, sources),
  endless: (input, sources) => input || sources.some((source) => source.endless),
  length(input, sources, lengthOf) {
    const total = sources.reduce((sum, source) => sum + (lengthOf(source) ?? NaN), input);
    return Number.isNaN(total) ? undefined : total;
  },
});

export const append = operator<unknown[]>({
  stage: (items, context) => new Concat(context, [items]),
  length: plusItems,
});

export const prepend = operator<unknown[]>({
  stage(items, context) {
    context.emit(items);
    return new Concat(context, []);
  },
  length: plusItems,
});
