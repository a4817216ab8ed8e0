import { Dictionary, HashSet } from 'seqline';

const numbers = new HashSet([1]);

export const either: HashSet<number | string> = numbers.union(new Set(['a']));
export const both: HashSet<number> = numbers.intersection(new Map([[1, 'a']])).difference(numbers);
export const fits: boolean = numbers.isSubsetOf({ size: 1, has: () => true, keys: () => [1].values() });
export const set: Set<number> = numbers;
export const readonlySet: ReadonlySet<number> = numbers;
export const map: Map<string, number[]> = Dictionary.groupBy([1], String);
export const value: number = new Dictionary<string, number>().getOrInsertComputed('a', (key) => key.length);

// @ts-expect-error -- an array is not a set
numbers.union([1]);
