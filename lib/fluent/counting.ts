import { node, PLAN } from '../engine/protocol';
import { compareCount } from '../operators/counting/compare-count';
import { countBetween } from '../operators/counting/count-between';
import { take } from '../operators/slice/slice';
import * as check from '../values/check';
import { Chain, MAKE, RUN } from './chain';
import type { Source } from './types';

function between(seq: Chain<unknown>, method: string, min: number, max: number): boolean {
  return seq[RUN](method, countBetween, node(method, take, seq[PLAN], max === Infinity ? min : max + 1), min, max);
}

/** Count: compare the number of items with a bound or with another sequence, reading no more than it takes. */
export abstract class CountingMethods<out T> extends Chain<T> {
  /**
   * Whether there are `count` items or more. It reads no more than `count`.
   *
   * @memory O(1)
   * @example
   * Seq.infiniteSequence(1).atLeast(3); // => true
   */
  atLeast(count: number): boolean {
    return between(this, 'atLeast', check.nonNegative('atLeast', 'count', count), Infinity);
  }

  /**
   * Whether there are `count` items or fewer. It reads no more than `count + 1`.
   *
   * @memory O(1)
   * @example
   * Seq.infiniteSequence(1).atMost(3); // => false
   */
  atMost(count: number): boolean {
    return between(this, 'atMost', 0, check.nonNegativeOrInfinity('atMost', 'count', count));
  }

  /**
   * Whether there are just `count` items. It reads no more than `count + 1`.
   *
   * @memory O(1)
   * @example
   * Seq.of('a', 'b').exactly(2); // => true
   */
  exactly(count: number): boolean {
    return between(this, 'exactly', check.nonNegative('exactly', 'count', count), count);
  }

  /**
   * Whether there are at least `min` and at most `max` items. It reads no more than `max + 1`, or `min` if `max` is
   * `Infinity`.
   *
   * @memory O(1)
   * @example
   * Seq.of('a', 'b').countBetween(1, 2); // => true
   */
  countBetween(min: number, max: number): boolean {
    check.nonNegative('countBetween', 'min', min);
    check.nonNegativeOrInfinity('countBetween', 'max', max);
    check.number('countBetween', 'max', max, `at least ${min}`, () => max >= min);
    return between(this, 'countBetween', min, max);
  }

  /**
   * -1, 0 or 1, as this sequence has fewer items than the other, as many, or more. It reads them in turns to the end of
   * the shorter, so one of them may be endless.
   *
   * @memory O(1)
   * @example
   * Seq.of('a', 'b').compareCount(Seq.infiniteSequence(1)); // => -1
   */
  compareCount(other: Source<unknown>): -1 | 0 | 1 {
    return this[RUN]('compareCount', compareCount, this[PLAN], this[MAKE].planOf('compareCount', 'other', other));
  }
}
