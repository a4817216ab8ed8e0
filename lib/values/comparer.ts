import * as check from './check';
import { compare, compareFor } from './order';
import { foldCase } from './text';

/** Orders two values: negative if `a` comes first, positive if `b` does, 0 for a tie. */
export type Comparer<in T> = (a: T, b: T) => number;

function optional(method: string, comparer: unknown): Comparer<unknown> {
  return compareFor(method, check.comparer(method, comparer));
}

/** Ready-made comparers, for `orderBy`, `min`, `maxBy` and the like, and for `Array.prototype.sort`. */
export const Comparer: {
  /**
   * `null` and `undefined` first, then `NaN`, then numbers and bigints by value. Strings go by UTF-16 code unit, dates
   * by time, arrays member by member, objects by their `compareTo()`. Two objects of one class go by its static
   * `compare()`, its `comparedTo()` or a `valueOf()` that gives a number. Anything else is a `TypeError`.
   *
   * @example
   * [10, null, 9].sort(Comparer.default); // => [null, 9, 10]
   */
  readonly default: Comparer<unknown>;
  /**
   * Strings without regard to case, like .NET's `StringComparer.OrdinalIgnoreCase`.
   *
   * @example
   * Seq.of('b', 'A', 'C').order(Comparer.ignoreCase); // => ['A', 'b', 'C']
   */
  readonly ignoreCase: Comparer<string | null | undefined>;
  /**
   * Strings as a language orders them, which is C#'s default. The arguments are those of `Intl.Collator`.
   *
   * @example
   * Seq.of('z', 'ä', 'B').order(Comparer.locale('de')); // => ['ä', 'B', 'z']
   */
  locale(locales?: string | readonly string[], options?: Intl.CollatorOptions): Comparer<string | null | undefined>;
  /**
   * Orders items by their keys.
   *
   * @example
   * Seq.of('ccc', 'a', 'bb').order(Comparer.by((word) => word.length)); // => ['a', 'bb', 'ccc']
   */
  by<T, K>(key: (item: T) => K, comparer?: Comparer<K>): Comparer<T>;
  /**
   * The opposite of a comparer, or of the default order.
   *
   * @example
   * Seq.of(1, 3, 2).order(Comparer.reverse()); // => [3, 2, 1]
   */
  reverse<T>(comparer?: Comparer<T>): Comparer<T>;
} = Object.freeze({
  default: compareFor('Comparer.default', undefined),
  ignoreCase: (a: unknown, b: unknown) => compare(foldCase(a), foldCase(b), 'Comparer.ignoreCase'),
  locale(locales?: string | readonly string[], options?: Intl.CollatorOptions): Comparer<unknown> {
    const collator = new Intl.Collator(locales as string[], options);
    return (a, b) =>
      typeof a === 'string' && typeof b === 'string' ? collator.compare(a, b) : compare(a, b, 'Comparer.locale');
  },
  by(key: unknown, comparer?: unknown): Comparer<unknown> {
    const keyOf = check.sortKey('Comparer.by', key, 'order(comparer)');
    const inner = optional('Comparer.by', comparer);
    return (a, b) => inner(keyOf(a), keyOf(b));
  },
  reverse(comparer?: unknown): Comparer<unknown> {
    const inner = optional('Comparer.reverse', comparer);
    return (a, b) => inner(b, a);
  },
});
