import { Comparer, Equality, Seq } from 'seqline';
import { AsyncSeq } from 'seqline/async';
import { typeOf } from './exactly';

declare const numbers: Seq<number>;
declare const words: Seq<string>;
declare const later: AsyncSeq<number>;
declare const roads: Map<string, Map<string, number>>;
declare const side: 'inner' | 'left';
const same = (x: number) => x;
const length = (word: string) => word.length;

type Route<T> = { node: T; cost: number; path: () => T[] };
type Cell = [x: number, y: number];

typeOf(Seq.shortestPaths(1, (n) => [[n + 1, 1]])).is<Seq<Route<number>>>();
typeOf(Seq.shortestPaths('Oslo', (city) => roads.get(city) ?? [], { key: length })).is<Seq<Route<string>>>();
typeOf(Seq.shortestPaths([0, 0], ([x, y]) => [[[x + 1, y], 1]]).first().cost).is<number>();
typeOf(Seq.shortestPaths<Cell>([0, 0], ([x, y]) => [[[x + 1, y], 1]], { heuristic: ([x]) => x })).is<
  Seq<Route<Cell>>
>();
typeOf(AsyncSeq.shortestPaths(1, async (n) => [[n + 1, 1]], { heuristic: async (n) => n })).is<
  AsyncSeq<Route<number>>
>();
declare function around(cell: Cell): Generator<[Cell, number]>;
typeOf(Seq.shortestPaths([0, 0], around)).is<Seq<Route<Cell>>>();
typeOf(Seq.shortestPaths('Oslo', (city: string) => roads.get(city) ?? [])).is<Seq<Route<string>>>();
// @ts-expect-error a step has a cost
Seq.shortestPaths(1, (n) => [n + 1]);
// @ts-expect-error an estimate is a number
Seq.shortestPaths(1, () => [], { heuristic: String });

typeOf(numbers.mergeJoin(words, same, length)).is<Seq<[number, string]>>();
typeOf(numbers.mergeJoin(words, same, length, { comparer: (a, b) => b - a })).is<Seq<[number, string]>>();
typeOf(numbers.mergeJoin(words, same, length, { kind: 'inner' })).is<Seq<[number, string]>>();
typeOf(numbers.mergeJoin(words, same, length, { kind: 'left' })).is<Seq<[number, string | undefined]>>();
typeOf(numbers.mergeJoin(words, same, length, { kind: 'right' })).is<Seq<[number | undefined, string]>>();
typeOf(numbers.mergeJoin(words, same, length, { kind: side })).is<Seq<[number, string | undefined]>>();
typeOf(
  numbers.mergeJoin(
    words,
    (n) => [n, 'a'],
    (word) => [word.length, word],
    { kind: 'full', comparer: Comparer.default },
  ),
).is<Seq<[number | undefined, string | undefined]>>();
typeOf(
  words.mergeJoin(
    words,
    (word) => word || null,
    (word) => word,
    { comparer: (a, b) => a.localeCompare(b) },
  ),
).is<Seq<[string, string]>>();
typeOf(later.mergeJoin(words, async (n) => n, length, { kind: 'left' })).is<AsyncSeq<[number, string | undefined]>>();
// @ts-expect-error the keys are of different types
numbers.mergeJoin(words, same, (word) => word);
// @ts-expect-error there is no such kind
numbers.mergeJoin(words, same, length, { kind: 'outer' });

typeOf(words.collectionEqual(['a'], Equality.ignoreCase)).is<boolean>();
typeOf(words.compareCount(numbers)).is<-1 | 0 | 1>();
typeOf(later.compareCount(words)).is<Promise<-1 | 0 | 1>>();
// @ts-expect-error the items are of different types
words.collectionEqual(numbers);

typeOf(Seq.of(1n, null).median()).is<number>();
typeOf(words.percentile(90, length)).is<number>();
typeOf(later.median(async (n) => n)).is<Promise<number>>();
typeOf(numbers.summarize({ high: (s) => s.percentile(90) }).high).is<number>();
// @ts-expect-error words have no median
words.median();
// @ts-expect-error nor a percentile
words.percentile(90);

typeOf(words.lag(1)).is<Seq<[string, string | undefined]>>();
typeOf(later.lead(1)).is<AsyncSeq<[number, number | undefined]>>();
typeOf(words.countDown(1)).is<Seq<[string, number | undefined]>>();
typeOf(words.tagFirstLast()).is<Seq<[string, boolean, boolean]>>();
typeOf(words.tagFirstLast((_, isFirst) => isFirst)).is<Seq<boolean>>();

typeOf(later.aggregate(Promise.resolve(''), (text, n) => text + n)).is<Promise<string>>();
typeOf(later.scan(Promise.resolve(0), (total, n) => total + n)).is<AsyncSeq<number>>();
typeOf(AsyncSeq.unfold(Promise.resolve(1), (n) => [String(n), n + 1])).is<AsyncSeq<string>>();
