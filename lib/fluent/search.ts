import { node, type Plan, PLAN } from '../engine/protocol';
import { first, last } from '../operators/pick/pick';
import { endsWith, indexesOf, indexesOfSequence } from '../operators/search/matches';
import { startsWith } from '../operators/search/starts-with';
import { any } from '../operators/test/test';
import type { Seq } from '../seq';
import * as check from '../values/check';
import type { Equality } from '../values/equality';
import { Chain, MAKE, RUN } from './chain';
import type { Source } from './types';

const notFound = (): number => -1;

function placesOfItem(seq: Chain<unknown>, method: string, item: unknown, equality: unknown): Plan {
  return node(method, indexesOf, seq[PLAN], item, check.equality(method, equality));
}

function placesOfNeedle(seq: Chain<unknown>, method: string, needle: unknown, equality: unknown): Plan {
  return node(
    method,
    indexesOfSequence,
    seq[PLAN],
    seq[MAKE].planOf(method, 'needle', needle),
    check.equality(method, equality),
  );
}

/** Search: find an item or a stretch of items. */
export abstract class SearchMethods<out T> extends Chain<T> {
  /**
   * The index of the first equal item, or -1. Arrays, plain objects and dates are compared by value.
   *
   * @memory O(1)
   * @example
   * Seq.of('a', 'b', 'b').indexOf('b'); // => 1
   */
  indexOf(item: T, equality?: Equality<T>): number {
    return this[RUN]('indexOf', first, placesOfItem(this, 'indexOf', item, equality), notFound);
  }

  /**
   * The index of the last equal item, or -1.
   *
   * @memory O(1)
   * @example
   * Seq.of('a', 'b', 'b').lastIndexOf('b'); // => 2
   */
  lastIndexOf(item: T, equality?: Equality<T>): number {
    return this[RUN]('lastIndexOf', last, placesOfItem(this, 'lastIndexOf', item, equality), notFound);
  }

  /**
   * The index of each equal item.
   *
   * @memory O(1)
   * @example
   * Seq.of('a', 'b', 'a').indexesOf('a'); // => [0, 2]
   */
  indexesOf(item: T, equality?: Equality<T>): Seq<number> {
    return this[MAKE].seq(placesOfItem(this, 'indexesOf', item, equality)) as Seq<number>;
  }

  /**
   * Whether the first items equal those of the other sequence. It reads both in step, up to the first difference.
   *
   * @memory O(1)
   * @example
   * Seq.infiniteSequence(1).startsWith([1, 2]); // => true
   */
  startsWith(other: Source<T>, equality?: Equality<T>): boolean {
    return this[RUN](
      'startsWith',
      startsWith,
      this[PLAN],
      this[MAKE].planOf('startsWith', 'other', other),
      check.equality('startsWith', equality),
    );
  }

  /**
   * Whether the last items equal those of the other sequence.
   *
   * @memory O(other)
   * @example
   * Seq.of(1, 2, 3).endsWith([2, 3]); // => true
   */
  endsWith(other: Source<T>, equality?: Equality<T>): boolean {
    return this[RUN](
      'endsWith',
      endsWith,
      this[PLAN],
      this[MAKE].planOf('endsWith', 'other', other),
      check.equality('endsWith', equality),
    );
  }

  /**
   * Whether the items of `needle` come somewhere in a row. It takes O(n + needle) time, and stops at the end of the
   * first match.
   *
   * @memory O(needle)
   * @example
   * Seq.of(1, 1, 2, 5).containsSequence([1, 2]); // => true
   */
  containsSequence(needle: Source<T>, equality?: Equality<T>): boolean {
    return this[RUN]('containsSequence', any, placesOfNeedle(this, 'containsSequence', needle, equality));
  }

  /**
   * The index at which the items of `needle` first come in a row, or -1. It takes O(n + needle) time. An empty needle
   * is at 0.
   *
   * @memory O(needle)
   * @example
   * Seq.of(1, 1, 2, 5).indexOfSequence([1, 2]); // => 1
   */
  indexOfSequence(needle: Source<T>, equality?: Equality<T>): number {
    return this[RUN]('indexOfSequence', first, placesOfNeedle(this, 'indexOfSequence', needle, equality), notFound);
  }

  /**
   * Each index at which the items of `needle` come in a row, without overlaps. It takes O(n + needle) time. An empty
   * needle is at every index, and at the end.
   *
   * @memory O(needle)
   * @example
   * Seq.from('aaaaa').indexesOfSequence('aa'); // => [0, 2]
   */
  indexesOfSequence(needle: Source<T>, equality?: Equality<T>): Seq<number> {
    return this[MAKE].seq(placesOfNeedle(this, 'indexesOfSequence', needle, equality)) as Seq<number>;
  }
}
