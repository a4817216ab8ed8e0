import { node, PLAN } from '../engine/protocol';
import { ifNonEmpty, lookAhead } from '../operators/one-shot/look-ahead';
import { memoize } from '../operators/one-shot/memoize';
import { once } from '../operators/one-shot/once';
import { share } from '../operators/one-shot/share';
import { any } from '../operators/test/test';
import type { DisposableSeq, Seq } from '../seq';
import * as check from '../values/check';
import { Chain, MAKE, RUN, THEN } from './chain';

/** One-shot and costly sources: look ahead, replay, and go on where a read stopped. */
export abstract class OneShotMethods<out T> extends Chain<T> {
  /**
   * Reads the source on demand, once, and replays it to any number of readers; an error too, at the same position. The
   * source stays open until it ends or fails, or until `dispose()`. Reading past the cache throws `DISPOSED` after
   * that, and `REENTRANT` from inside the source.
   *
   * On a memoized sequence, or a `skip` of one, it uses the same cache, and `dispose()` leaves the source to that one.
   *
   * @memory O(items read)
   * @example
   * const numbers = Seq.from([1, 2, 3].values()).memoize();
   * [numbers.any(), numbers.sum(), numbers.count()]; // => [true, 6, 3]
   */
  memoize(): DisposableSeq<T> {
    return memoize(this[PLAN], this[MAKE]) as DisposableSeq<T>;
  }

  /**
   * One position for all readers: each goes on where the last read stopped. The source stays open until it ends or
   * fails, or until `dispose()`. After an error each read throws that error, and after `dispose()` it throws `DISPOSED`.
   *
   * @memory O(1)
   * @example
   * const numbers = Seq.range(1, 9).share();
   * [numbers.take(2).toArray(), numbers.take(2).toArray()]; // => [[1, 2], [3, 4]]
   */
  share(): DisposableSeq<T> {
    return share(this[PLAN], this[MAKE]) as DisposableSeq<T>;
  }

  /**
   * Reads one item now, and gives `null` if there is none, or else the same items. Their first run goes on from that
   * read and closes the source; without a run, `dispose()` does. A later run starts this sequence afresh.
   *
   * @memory O(1)
   * @example
   * Seq.from([0, 1, 2].values()).nullIfEmpty(); // => [0, 1, 2]
   * Seq.empty().nullIfEmpty(); // => null
   */
  nullIfEmpty(): DisposableSeq<T> | null {
    return lookAhead(
      'nullIfEmpty',
      this[PLAN],
      0,
      this[MAKE],
      (found) => found?.[1] ?? null,
    ) as DisposableSeq<T> | null;
  }

  /**
   * Reads one item now, and gives it with the rest, or `undefined` if there is none. The first run of the rest goes on
   * from that read and closes the source; without a run, `dispose()` does. A later run starts this sequence afresh.
   *
   * @memory O(1)
   * @example
   * Seq.from([1, 2, 3].values()).splitFirst(); // => [1, [2, 3]]
   */
  splitFirst(): [first: T, rest: DisposableSeq<T>] | undefined {
    return lookAhead('splitFirst', this[PLAN], 1, this[MAKE], (found) => found?.slice(0, 2)) as
      [T, DisposableSeq<T>] | undefined;
  }

  /**
   * Calls `action` with these items if there are any, closes the source afterwards, and says whether it called. The
   * test and the first run of the items are one pass.
   *
   * @memory O(1)
   * @example
   * const lines: string[] = [];
   * Seq.from(['a', 'b'].values()).ifNonEmpty((items) => lines.push(items.join('+'))); // => true
   * lines; // => ['a+b']
   */
  ifNonEmpty(action: (items: Seq<T>) => unknown): boolean {
    const act = check.callback('ifNonEmpty', 'action', action);
    return this[RUN]('ifNonEmpty', any, node('ifNonEmpty', ifNonEmpty, undefined, this[PLAN], act, this[MAKE]));
  }

  /**
   * The same items for one run. A second run that reaches them throws `ALREADY_ENUMERATED`, whatever the source.
   *
   * @memory O(1)
   * @example
   * const numbers = Seq.of(1, 2).once();
   * numbers.sum(); // => 3
   * numbers.sum(); // throws ALREADY_ENUMERATED
   */
  once(): Seq<T> {
    return this[THEN]('once', once);
  }
}
