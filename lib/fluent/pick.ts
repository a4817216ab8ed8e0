import { node, type Operator, PLAN } from '../engine/protocol';
import { empty, first, last, type Otherwise, single } from '../operators/pick/pick';
import { skip } from '../operators/slice/slice';
import * as check from '../values/check';
import { SeqError } from '../values/errors';
import { Chain, RUN } from './chain';
import { runMatching } from './terminals';
import type { NotAFunction } from './types';

function required<T>(seq: Chain<T>, method: string, pick: Operator<[Otherwise]>, predicate: unknown): T {
  const fail = (): never => {
    throw predicate === undefined
      ? empty(method)
      : new SeqError('NO_MATCH', `${method}: no item matches the predicate`);
  };
  return runMatching(seq, node(method, pick, undefined, fail), predicate);
}

function optional(seq: Chain<unknown>, method: string, pick: Operator<[Otherwise]>, args: unknown[]): unknown {
  const [predicate, fallback] = args.length === 1 && typeof args[0] !== 'function' ? [undefined, args[0]] : args;
  return runMatching(
    seq,
    node(method, pick, undefined, () => fallback),
    predicate,
  );
}

/** Pick: get one item. */
export abstract class PickMethods<out T> extends Chain<T> {
  /**
   * The first item, or the first that matches. Throws `EMPTY` or `NO_MATCH` if there is none.
   *
   * @memory O(1)
   * @example
   * Seq.of(1, 2, 3).first((x) => x > 1); // => 2
   */
  first<S extends T>(predicate: (item: T) => item is S): S;
  first(predicate?: (item: T) => unknown): T;
  first(predicate?: unknown): T {
    return required(this, 'first', first, predicate);
  }

  /**
   * As `first`, but gives `fallback` or `undefined` if there is none. A lone argument that is no function is `fallback`.
   *
   * @memory O(1)
   * @example
   * Seq.of(1, 2).firstOrDefault((x) => x > 5, -1); // => -1
   */
  firstOrDefault<S extends T>(predicate: (item: T) => item is S): S | undefined;
  firstOrDefault(predicate?: (item: T) => unknown): T | undefined;
  firstOrDefault<S extends T, D>(predicate: (item: T) => item is S, fallback: D): S | D;
  firstOrDefault<D>(predicate: ((item: T) => unknown) | undefined, fallback: D): T | D;
  firstOrDefault<D>(fallback: NotAFunction<D>): T | D;
  firstOrDefault(fallback: T): T;
  firstOrDefault(...args: unknown[]): unknown {
    return optional(this, 'firstOrDefault', first, args);
  }

  /**
   * The last item, or the last that matches. Throws `EMPTY` or `NO_MATCH` if there is none.
   *
   * @memory O(1)
   * @example
   * Seq.of(1, 2, 3).last((x) => x < 3); // => 2
   */
  last<S extends T>(predicate: (item: T) => item is S): S;
  last(predicate?: (item: T) => unknown): T;
  last(predicate?: unknown): T {
    return required(this, 'last', last, predicate);
  }

  /**
   * As `last`, but gives `fallback` or `undefined` if there is none. A lone argument that is no function is `fallback`.
   *
   * @memory O(1)
   * @example
   * Seq.empty<number>().lastOrDefault(0); // => 0
   */
  lastOrDefault<S extends T>(predicate: (item: T) => item is S): S | undefined;
  lastOrDefault(predicate?: (item: T) => unknown): T | undefined;
  lastOrDefault<S extends T, D>(predicate: (item: T) => item is S, fallback: D): S | D;
  lastOrDefault<D>(predicate: ((item: T) => unknown) | undefined, fallback: D): T | D;
  lastOrDefault<D>(fallback: NotAFunction<D>): T | D;
  lastOrDefault(fallback: T): T;
  lastOrDefault(...args: unknown[]): unknown {
    return optional(this, 'lastOrDefault', last, args);
  }

  /**
   * The only item, or the only one that matches. Throws `EMPTY` or `NO_MATCH` if there is none, and `MORE_THAN_ONE` as
   * soon as it meets a second.
   *
   * @memory O(1)
   * @example
   * Seq.of(1, 2, 3).single((x) => x > 2); // => 3
   */
  single<S extends T>(predicate: (item: T) => item is S): S;
  single(predicate?: (item: T) => unknown): T;
  single(predicate?: unknown): T {
    return required(this, 'single', single, predicate);
  }

  /**
   * As `single`, but gives `fallback` or `undefined` if there is none. A second item still throws `MORE_THAN_ONE`.
   *
   * @memory O(1)
   * @example
   * Seq.of(1, 2).singleOrDefault((x) => x > 5); // => undefined
   */
  singleOrDefault<S extends T>(predicate: (item: T) => item is S): S | undefined;
  singleOrDefault(predicate?: (item: T) => unknown): T | undefined;
  singleOrDefault<S extends T, D>(predicate: (item: T) => item is S, fallback: D): S | D;
  singleOrDefault<D>(predicate: ((item: T) => unknown) | undefined, fallback: D): T | D;
  singleOrDefault<D>(fallback: NotAFunction<D>): T | D;
  singleOrDefault(fallback: T): T;
  singleOrDefault(...args: unknown[]): unknown {
    return optional(this, 'singleOrDefault', single, args);
  }

  /**
   * The item at an index. Throws a `RangeError` if there is none. `at` counts from the end too.
   *
   * @memory O(1)
   * @example
   * Seq.of('a', 'b', 'c').elementAt(1); // => 'b'
   */
  elementAt(index: number): T {
    const rest = node('elementAt', skip, this[PLAN], check.nonNegative('elementAt', 'index', index));
    return this[RUN]('elementAt', first, rest, () => {
      throw new RangeError(check.complaint('elementAt', 'index', 'less than the number of items', index));
    });
  }

  /**
   * The item at an index, or `fallback` or `undefined` if the index is negative or too large.
   *
   * @memory O(1)
   * @example
   * Seq.of('a').elementAtOrDefault(3, 'none'); // => 'none'
   */
  elementAtOrDefault(index: number): T | undefined;
  elementAtOrDefault<D>(index: number, fallback: D): T | D;
  elementAtOrDefault(index: number, fallback?: unknown): unknown {
    const method = 'elementAtOrDefault';
    const count = check.integer(method, 'index', index) < 0 ? Infinity : index;
    return this[RUN](method, first, node(method, skip, this[PLAN], count), () => fallback);
  }
}
