import { always, type Collector, type Context, NONE, terminal } from '../../engine/protocol';
import type { Callback } from '../../values/check';

class IndexOfMatch implements Collector {
  private index = 0;
  private found = -1;

  /** Stops at the first match if it has a context. */
  constructor(private readonly context?: Context) {}

  step(_: unknown, matches: unknown): unknown {
    if (matches) {
      this.found = this.index;
      this.context?.stop();
    }
    this.index++;
    return NONE;
  }

  result(): number {
    return this.found;
  }
}

export const findIndex = terminal<[predicate: Callback]>({
  callback: 0,
  indexed: true,
  simple: true,
  stage: (_, context) => new IndexOfMatch(context),
});

export const findLastIndex = terminal<[predicate: Callback]>({
  callback: 0,
  indexed: true,
  simple: true,
  needsAll: always,
  stage: () => new IndexOfMatch(),
});
