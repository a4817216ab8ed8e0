import { Equality, type Grouping, Seq } from 'seqline';
import { typeOf } from './exactly';

declare const numbers: Seq<number>;
declare const bigints: Seq<bigint>;
declare const words: Seq<string>;
declare const mixed: Seq<string | number | null>;
declare function isString(value: unknown): value is string;

// Filters, slices and guards
typeOf(mixed.whereNotNull()).is<Seq<string | number>>();
typeOf(words.compress([1, 0])).is<Seq<string>>();
typeOf(words.distinctUntilChanged((word) => word.length)).is<Seq<string>>();
typeOf(words.distinctUntilChanged(Equality.ignoreCase)).is<Seq<string>>();
typeOf(words.distinctUntilChanged(undefined, Equality.ignoreCase)).is<Seq<string>>();
// @ts-expect-error -- the equality is for strings
numbers.distinctUntilChanged(Equality.ignoreCase);
// @ts-expect-error -- also where the key is left out
numbers.distinctUntilChanged(undefined, Equality.ignoreCase);
typeOf(mixed.takeLastWhile(isString)).is<Seq<string>>();
typeOf(mixed.assert(isString)).is<Seq<string>>();
typeOf(
  numbers.assert(
    (x) => x > 0,
    (x) => new Error(x.toFixed()),
  ),
).is<Seq<number>>();
// @ts-expect-error -- the predicate gets no index
numbers.takeUntil((x: number, index: number) => x > index);

// Chunks
typeOf(numbers.batch(2)).is<Seq<number[]>>();
typeOf(numbers.batch(2, (items) => items.join())).is<Seq<string>>();
typeOf(numbers.split(0, { skipEmpty: true })).is<Seq<number[]>>();
typeOf(numbers.split((x) => x < 0)).is<Seq<number[]>>();
typeOf(mixed.split(isString)).is<Seq<(number | null)[]>>();
// @ts-expect-error -- no number equals a string
numbers.split(',');
typeOf(words.groupAdjacent((word) => word.length)).is<Seq<Grouping<number, string>>>();
typeOf(
  words.groupAdjacent(
    (word) => word[0],
    (word) => word.length,
  ),
).is<Seq<Grouping<string, number>>>();
typeOf(
  words.groupAdjacent(
    (word) => word.length,
    (key, chunk) => key > chunk.count(),
  ),
).is<Seq<boolean>>();
typeOf(words.runLengthEncode()).is<Seq<[string, number]>>();

// Windows
typeOf(words.window(2, 2)).is<Seq<string[]>>();
typeOf(words.pairwise()).is<Seq<[string, string]>>();
typeOf(words.pairwise((a, b) => a < b)).is<Seq<boolean>>();
typeOf(words.lag(1, (_, earlier) => earlier)).is<Seq<string | undefined>>();
typeOf(words.lag(1, '', (_, earlier) => earlier)).is<Seq<string>>();
typeOf(words.lead(1, null, (_, later) => later)).is<Seq<string | null>>();
typeOf(words.countDown(1, (_, left) => left)).is<Seq<number | undefined>>();
typeOf(bigints.movingAverage(2)).is<Seq<number>>();
typeOf(words.movingAverage(2, (word) => word.length)).is<Seq<number>>();
// @ts-expect-error -- strings have no mean
words.movingAverage(2);

// Running totals
typeOf(numbers.scan((a, b) => a + b)).is<Seq<number>>();
typeOf(words.scan(0, (total, word) => total + word.length)).is<Seq<number>>();
typeOf(words.accumulate(0, (total, word) => total + word.length)).is<Seq<number>>();
typeOf(words.preScan((total, word) => total + word.length, 0)).is<Seq<number>>();
typeOf(words.scanRight(0, (word, total) => total + word.length)).is<Seq<number>>();
typeOf(
  words.scanBy(
    (word) => word[0],
    () => 0,
    (total, key, word) => total + word.indexOf(key),
  ),
).is<Seq<[string, number]>>();
typeOf(words.indexBy((word) => word === '')).is<Seq<[boolean, number]>>();
typeOf(Seq.of(1, null).cumulativeSum()).is<Seq<number>>();
typeOf(bigints.cumulativeSum()).is<Seq<bigint>>();
typeOf(Seq.of(1n, null).cumulativeSum()).is<Seq<bigint | 0>>();
typeOf(words.cumulativeSum((word) => BigInt(word))).is<Seq<bigint>>();
// @ts-expect-error -- strings have no sum
words.cumulativeSum();
