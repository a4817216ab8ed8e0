import type { Branch, Fold, Grouping, OrderedBranch, Seq } from 'seqline';
import { typeOf } from './exactly';

declare const words: Branch<string>;
declare const mixed: Branch<string | number>;
declare const pairs: Branch<[string, number]>;
declare const seq: Seq<number>;
const length = (word: string) => word.length;

typeOf(words.orderBy(length).thenBy((word) => word)).is<OrderedBranch<string>>();
typeOf(words.countBy(length).toMap()).is<Fold<Map<number, number>>>();
typeOf(words.groupBy(length)).is<Branch<Grouping<number, string>>>();
typeOf(words.chunk(2).flatten().join()).is<Fold<string>>();
typeOf(words.select(length).order().sum()).is<Fold<number>>();
typeOf(words.selectMany(() => seq)).is<Branch<number>>();
typeOf(words.summarize({ count: (s) => s.count() })).is<Fold<{ count: number }>>();
typeOf(words.tryGetNonEnumeratedCount()).is<Fold<number | undefined>>();
typeOf(mixed.ofType('number').cumulativeSum()).is<Branch<number>>();
typeOf(pairs.toObject()).is<Fold<Record<string, number>>>();
export const widened: Branch<string | number> = words;

// @ts-expect-error -- strings have no sum
words.sum();
// @ts-expect-error -- only the join that gives text reads nothing else
words.join(seq, length, (x: number) => x);
declare const present: keyof Branch<number> & ('zip' | 'concat' | 'catch' | 'memoize' | 'preview' | 'thenBy');
typeOf(present).is<never>();
