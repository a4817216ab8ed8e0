import { fromIterable, type Plan, PLAN } from '../engine/protocol';
import { describe, explain } from '../inspect/describe';
import { preview } from '../inspect/preview';
import * as check from '../values/check';
import { type Detail, show } from '../values/show';
import { Chain, MAKE } from './chain';

/** What Node passes to a custom inspector. `seqlinePreview` is set by the REPL alone. */
interface InspectOptions {
  depth: number | null;
  seqlinePreview?: boolean;
}

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
export const PREVIEW_COUNT = 20;

/** What a grouping or a lookup has before its items, and nothing for any other sequence. */
export function label(seq: object, format: (value: unknown) => string): string {
  return 'key' in seq ? `Grouping(${format(seq.key)}) ` : 'size' in seq ? `Lookup(${seq.size}) ` : '';
}

/** The items of a grouping or a lookup, which are in memory. For any other sequence, the chain. */
function unrun(seq: Chain<unknown>, format: (value: unknown) => string): string {
  const plan: Plan = seq[PLAN];
  const prefix = label(seq, format);
  return prefix + (prefix && plan.operator === fromIterable ? format(plan.args[0]) : describe(plan, seq[MAKE]));
}

function previewed(seq: Chain<unknown>, count: number, depth: number, format: (value: unknown) => string): string {
  return label(seq, format) + (depth < 0 ? '[…]' : preview(seq[PLAN], seq[MAKE], count, format));
}

/** `show`, with each sequence in the value shown by `text`. */
function formatter(
  depth: number,
  members: number,
  text: (seq: Chain<unknown>, depth: number) => string,
): (value: unknown) => string {
  const special: Detail['special'] = (value, left) => (value instanceof Chain ? text(value, left) : undefined);
  return (value) => show(value, { depth, members, special });
}

function asText(seq: Chain<unknown>, depth: number): string {
  return depth < 0
    ? '[…]'
    : unrun(
        seq,
        formatter(depth, 4, (inner, left) => asText(inner, left - 1)),
      );
}

function asPreview(seq: Chain<unknown>, depth: number, count: number): string {
  const members = Math.max(count, PREVIEW_COUNT);
  return previewed(
    seq,
    count,
    depth,
    formatter(depth, members, (inner, left) => asPreview(inner, left - 1, members)),
  );
}

/** Inspect: look at a chain or its first items. */
export abstract class InspectMethods<out T> extends Chain<T> {
  /**
   * The chain as text, which is also what `console.log` prints. It never runs the chain. A grouping or a lookup shows its
   * keys and items.
   *
   * @memory O(1)
   * @example
   * Seq.from([1, 2, 3, 4, 5, 6]).skipLast(2).toString(); // => 'Seq.from([1, 2, 3, 4, … 2 more]).skipLast(2)'
   */
  override toString(): string {
    return asText(this, 4);
  }

  /**
   * The first items as text, with nested sequences, and `…` if there are more. It gives up after a million pulls, and
   * shows an error in place of throwing it. It runs nothing if the chain holds an iterator, `share`, `once`, `nullIfEmpty`
   * or `splitFirst` that is not behind `memoize`. It cannot see an iterator that a callback gives, as in
   * `selectMany(() => iterator)`, or that is an item for `flatten`, and uses that up.
   *
   * @memory what the chain holds
   * @example
   * Seq.infiniteSequence(1).chunkBy((x) => x >> 1).preview(2); // => '[Grouping(0) [1], Grouping(1) [2, 3], …]'
   */
  preview(count = PREVIEW_COUNT): string {
    return asPreview(this, 4, check.nonNegative('preview', 'count', count));
  }

  /**
   * One line for each step: whether it streams or buffers, what it holds, and which shortcut applies. It runs nothing.
   *
   * @memory O(1)
   * @example
   * Seq.of(3, 1, 2).order().take(2).explain().split('\n')[1]; // => '.order(): buffers; holds O(2) items; shortcut: top 2'
   */
  explain(): string {
    return explain(this[PLAN], this[MAKE]);
  }

  /** @internal */
  [INSPECT](
    depth: number | null,
    options: InspectOptions,
    inspect: (value: unknown, options: InspectOptions) => string,
  ): string {
    const left = depth ?? 8;
    if (options.seqlinePreview && Symbol.iterator in this) {
      return previewed(this, PREVIEW_COUNT, left, (value) => inspect(value, { ...options, depth: left - 1 }));
    }
    return unrun(this, (value) => inspect(value, { ...options, depth: left }));
  }
}
