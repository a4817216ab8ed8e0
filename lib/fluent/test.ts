import { never, node, PLAN } from '../engine/protocol';
import { all, any, sequenceEqual } from '../operators/test/test';
import * as check from '../values/check';
import { type Equality, equalsFor } from '../values/equality';
import { Chain, MAKE, RUN } from './chain';
import { runInto, runMatching } from './terminals';
import type { Source } from './types';

const ANY = node('any', any, undefined);
const ALL = node('all', all, undefined, never);
const CONTAINS = node('contains', any, undefined);

/** Test: answer yes or no, reading no more than it takes. */
export abstract class TestMethods<out T> extends Chain<T> {
  /**
   * Whether there is an item, or one that matches.
   *
   * @memory O(1)
   * @example
   * Seq.of(1, 2).any((x) => x > 1); // => true
   */
  any(predicate?: (item: T) => unknown): boolean {
    return runMatching(this, ANY, predicate);
  }

  /**
   * Whether every item matches. True if there are none.
   *
   * @memory O(1)
   * @example
   * Seq.of(1, 2).all((x) => x > 1); // => false
   */
  all(predicate: (item: T) => unknown): boolean {
    return runInto(this, ALL, all, check.callback('all', 'predicate', predicate));
  }

  /**
   * Whether an equal item is there. Arrays, plain objects and dates are compared by value; `includes` does not.
   *
   * @memory O(1)
   * @example
   * Seq.of([1, 2], [3, 4]).contains([3, 4]); // => true
   */
  contains(item: T, equality?: Equality<T>): boolean {
    const equals = equalsFor(check.equality('contains', equality));
    const isEqual = (other: unknown): boolean => equals(other, item);
    return runMatching(this, CONTAINS, isEqual);
  }

  /**
   * Whether the other sequence has equal items in the same order, and no more.
   *
   * @memory O(1)
   * @example
   * Seq.range(1, 3).sequenceEqual([1, 2, 3]); // => true
   */
  sequenceEqual(other: Source<T>, equality?: Equality<T>): boolean {
    const method = 'sequenceEqual';
    return this[RUN](
      method,
      sequenceEqual,
      this[PLAN],
      this[MAKE].planOf(method, 'other', other),
      check.equality(method, equality),
    );
  }

  /**
   * Whether there is no item. It reads one at most. To go on with a one-shot source afterwards, use `nullIfEmpty`.
   *
   * @memory O(1)
   * @example
   * Seq.of(undefined).isEmpty(); // => false
   */
  isEmpty(): boolean {
    return this[RUN]('isEmpty', all, this[PLAN], never);
  }
}
