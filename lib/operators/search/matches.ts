/** The search of Knuth, Morris and Pratt: it never looks back at its input, and tests at most 2(n + m) pairs. */
import { always, type Collector, type Context, NONE, operator, type Plan, terminal } from '../../engine/protocol';
import { type Equality, equalsFor } from '../../values/equality';
import { readAll } from '../shared/inputs';

export type SearchArguments<Needle> = [needle: Needle, equality: Equality<unknown> | undefined];

/**
 * Passes on the index at which each match starts. With `atEnd` it passes nothing on and lets matches overlap, and its
 * result is whether one ends with the last item.
 */
function matching(
  context: Context,
  needle: unknown[],
  equality: Equality<unknown> | undefined,
  atEnd?: boolean,
): Collector {
  const equals = equalsFor(equality);
  const { length } = needle;
  /** For each length of a partial match, that of the longest shorter one that ends with the same item. */
  const shorter = [-1];
  const extend = (matched: number, item: unknown): number => {
    while (matched >= 0 && !equals(item, needle[matched])) matched = shorter[matched];
    return matched + 1;
  };
  needle.forEach((item, index) => shorter.push(extend(shorter[index], item)));
  let matched = 0;
  let count = 0;
  if (!length) {
    if (atEnd) context.stop();
    else context.emit([0]);
  }
  return {
    step(item) {
      count++;
      matched = extend(matched < length ? matched : atEnd || !length ? shorter[length] : 0, item);
      return matched < length || atEnd ? NONE : count - length;
    },
    result: () => matched === length,
  };
}

export const indexesOf = operator<SearchArguments<unknown>>({
  stage: ([item, equality], context) => matching(context, [item], equality),
});

export const indexesOfSequence = operator<SearchArguments<Plan>>({
  holds: 'its second input',
  stage: ([needle, equality], context) =>
    context.whenReady(readAll(context, needle), (items: unknown[]) => matching(context, items, equality)),
});

export const endsWith = terminal<SearchArguments<Plan>>({
  needsAll: always,
  stage: ([needle, equality], context) =>
    context.whenReady(readAll(context, needle), (items: unknown[]) => matching(context, items, equality, true)),
});
