import { KeyMap } from '../../collections/key-map';
import { always, type Context, NONE, type Operator, operator, type Stage } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import type { Equality } from '../../values/equality';

type Entry = [key: unknown, total: unknown];

/** Keeps an entry for each key, and gives them at the end. */
abstract class PerKey implements Stage {
  protected readonly entries: KeyMap<Entry>;
  private readonly all: Entry[] = [];
  private ended = false;

  constructor(
    protected readonly context: Context,
    equality: Equality<unknown> | undefined,
  ) {
    this.entries = new KeyMap(context.plan.name, equality);
  }

  abstract step(item: unknown, key: unknown): unknown;

  end(): unknown {
    if (this.ended) return undefined;
    this.ended = true;
    return this.all;
  }

  protected add(key: unknown, total: unknown): Entry {
    const entry = this.entries.set(key, [key, total]);
    this.all.push(entry);
    return entry;
  }
}

class CountBy extends PerKey {
  step(_: unknown, key: unknown): unknown {
    ((this.entries.get(key) ?? this.add(key, 0))[1] as number)++;
    return NONE;
  }
}

type AggregateArguments = [key: Callback, seed: unknown, fold: Callback, equality: Equality<unknown> | undefined];

const keep = (total: unknown, entry: Entry): unknown => ((entry[1] = total), NONE);

class AggregateBy extends PerKey {
  step(item: unknown, key: unknown): unknown {
    const entry = this.entries.get(key);
    if (entry === undefined) return this.start(item, key);
    const fold = this.context.plan.args[2] as Callback;
    return this.context.whenReady(fold(entry[1], item), keep, entry);
  }

  private start(item: unknown, key: unknown): unknown {
    const [, seed, fold] = this.context.plan.args as AggregateArguments;
    return this.context.whenReady(typeof seed === 'function' ? seed(key) : seed, (total) => {
      const entry = this.add(key, total);
      return this.context.whenReady(fold(total, item), keep, entry);
    });
  }
}

function perKey<A extends unknown[]>(stage: Operator<A>['stage']): Operator<A> {
  return operator<A>({ callback: 0, needsAll: always, holds: 'its keys', stage });
}

export const aggregateBy = perKey<AggregateArguments>((args, context) => new AggregateBy(context, args[3]));

export const countBy = perKey<[key: Callback, equality: Equality<unknown> | undefined]>(
  (args, context) => new CountBy(context, args[1]),
);
