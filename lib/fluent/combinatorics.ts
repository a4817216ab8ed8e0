import { cartesian } from '../operators/combinatorics/cartesian';
import { cartesianPower, permutations, subsets } from '../operators/combinatorics/selections';
import type { Seq } from '../seq';
import * as check from '../values/check';
import { sourcesThenCallback } from './arguments';
import { Chain, THEN } from './chain';
import type { DirectSource, ItemsOf } from './types';

/** Combinatorics: selections and arrangements, made one at a time. */
export abstract class CombinatoricsMethods<out T> extends Chain<T> {
  /**
   * Each way to choose `size` of the items, in lexicographic order of position, and none if there are fewer. Equal
   * items count as different. It reads all the items first, and then makes one array at a time.
   *
   * @memory O(n)
   * @example
   * Seq.of(1, 2, 3).combinations(2); // => [[1, 2], [1, 3], [2, 3]]
   */
  combinations(size: number): Seq<T[]> {
    return this[THEN]('combinations', subsets, check.nonNegative('combinations', 'size', size));
  }

  /**
   * The `combinations` of one size, or of every size from 0 up.
   *
   * @memory O(n)
   * @example
   * Seq.of('a', 'b').subsets(); // => [[], ['a'], ['b'], ['a', 'b']]
   */
  subsets(size?: number): Seq<T[]> {
    if (size !== undefined) check.nonNegative('subsets', 'size', size);
    return this[THEN]('subsets', subsets, size);
  }

  /**
   * Each way to arrange all the items, or `size` of them, in lexicographic order of position, and none if there are
   * fewer. Equal items count as different. It reads all the items first, and then makes one array at a time.
   *
   * @memory O(n)
   * @example
   * Seq.of(1, 2, 3).permutations(2); // => [[1, 2], [1, 3], [2, 1], [2, 3], [3, 1], [3, 2]]
   */
  permutations(size?: number): Seq<T[]> {
    if (size !== undefined) check.nonNegative('permutations', 'size', size);
    return this[THEN]('permutations', permutations, size);
  }

  /**
   * A tuple, or what `combine` returns, for each way to take one item from each sequence; the last changes fastest.
   * This sequence streams, and the others are read whole when its first item comes. A function is never a source here:
   * write `Seq.from(f)`.
   *
   * @memory O(the other sources)
   * @example
   * Seq.of(1, 2).cartesian(['a', 'b']); // => [[1, 'a'], [1, 'b'], [2, 'a'], [2, 'b']]
   */
  cartesian<A, R>(second: DirectSource<A>, combine: (first: T, second: A) => R): Seq<R>;
  cartesian<A, B, R>(
    second: DirectSource<A>,
    third: DirectSource<B>,
    combine: (first: T, second: A, third: B) => R,
  ): Seq<R>;
  cartesian<S extends DirectSource<unknown>[]>(...sources: S): Seq<[T, ...ItemsOf<S>]>;
  cartesian<S extends [DirectSource<unknown>, ...DirectSource<unknown>[]], R>(
    ...args: [...sources: S, combine: (first: T, ...others: ItemsOf<S>) => R]
  ): Seq<R>;
  cartesian(...args: unknown[]): Seq<unknown> {
    return this[THEN]('cartesian', cartesian, ...sourcesThenCallback(this, 'cartesian', args));
  }

  /**
   * Each array of `size` of the items, with repeats, in lexicographic order of position. It reads all the items first,
   * and then makes one array at a time.
   *
   * @memory O(n + size)
   * @example
   * Seq.of(0, 1).cartesianPower(2); // => [[0, 0], [0, 1], [1, 0], [1, 1]]
   */
  cartesianPower(size: number): Seq<T[]> {
    return this[THEN]('cartesianPower', cartesianPower, check.nonNegative('cartesianPower', 'size', size));
  }
}
