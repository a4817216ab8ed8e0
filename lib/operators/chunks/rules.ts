/** Where a chunk ends, for the buffered operators and the unbuffered ones alike. A rule serves one run. */
import type { Context } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import { type Equality, equalsFor } from '../../values/equality';
import { equals } from '../../values/equals';

export interface ChunkRule {
  /** Called once for each item, in order: whether the chunk ends before it. For the first item, only `drops` asks. May be pending. */
  cuts(item: unknown): unknown;
  /** Whether the chunk is known to be over without a look at the next item. */
  isFull?(): boolean;
  /** The key of the latest chunk. */
  key?(): unknown;
  /** Whether an item that cuts is a separator, which belongs to no chunk. */
  drops?: boolean;
  skipEmpty?: boolean;
}

export type RuleOf<A> = (args: A, context: Context) => ChunkRule;

export function bySize([size]: [size: number]): ChunkRule {
  let count = 0;
  return { cuts: () => count++ % size === 0, isFull: () => count % size === 0 };
}

export function byKey([keyOf, equality]: [key: Callback, equality: Equality<unknown> | undefined]): ChunkRule {
  const same = equalsFor(equality);
  let current: [key: unknown] | undefined;
  return {
    cuts(item) {
      const key = keyOf(item);
      return !(current && same(current[0], key)) && (current = [key]);
    },
    key: () => current?.[0],
  };
}

const not = (value: unknown): boolean => !value;

export function byNeighbours([continues]: [Callback], context: Context): ChunkRule {
  let isFirst = true;
  let previous: unknown;
  return {
    cuts(item) {
      const cuts = isFirst || context.whenReady(continues(previous, item), not);
      isFirst = false;
      previous = item;
      return cuts;
    },
  };
}

export function beforeMatch([predicate]: [Callback]): ChunkRule {
  let index = -1;
  return { cuts: (item) => ++index > 0 && predicate(item, index) };
}

export function afterMatch([predicate]: [Callback], context: Context): ChunkRule {
  let matched = false;
  const note = (matches: unknown): void => void (matched = Boolean(matches));
  return { cuts: (item) => context.whenReady(predicate(item), note), isFull: () => matched };
}

export function bySeparator([separator, options]: [
  separator: unknown,
  options: { skipEmpty?: boolean } | undefined,
]): ChunkRule {
  return {
    cuts: (item) => (typeof separator === 'function' ? separator(item) : equals(item, separator)),
    drops: true,
    skipEmpty: options?.skipEmpty,
  };
}
