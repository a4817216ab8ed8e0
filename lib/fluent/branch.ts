/** The types of `summarize` and `allConditions`. At run time a branch has the very methods of `Seq`: see summary.ts. */
import type { Dictionary } from '../collections/dictionary';
import type { HashSet } from '../collections/hash-set';
import type { Lookup } from '../seq';
import type { Comparer } from '../values/comparer';
import type { Equality } from '../values/equality';
import type { Called, ItemOf, NotAFunction, Nullish, ObjectOf, OtherItems, Source } from './types';

declare const RESULT: unique symbol;

/** A result that a branch will have once it has had its items. */
export interface Fold<out R> {
  /** For the compiler alone: it keeps an array, which has a `map` too, from passing for a fold. */
  readonly [RESULT]: R;
  /** The fold whose result is what `selector` makes of this one's. */
  map<U>(selector: (result: R) => U): Fold<U>;
}

/** One reader of the items in `summarize` or `allConditions`. Its methods are those of `Seq`, but terminals give a `Fold`. */
export interface Branch<out T> {
  where<S extends T>(predicate: (item: T, index: number) => item is S): Branch<S>;
  where(predicate: (item: T, index: number) => unknown): Branch<T>;
  select<R>(selector: (item: T, index: number) => R): Branch<R>;
  selectMany<U>(selector: (item: T, index: number) => Source<U>): Branch<U>;
  selectMany<S extends Source<unknown>>(selector: (item: T, index: number) => S): Branch<ItemOf<S>>;
  selectMany<U, R, S extends Source<unknown> = never, Call = Called>(
    selector: (item: T, index: number) => Source<U> | S,
    result: (item: T, inner: U | OtherItems<Call, S, U>) => R,
  ): Branch<R>;
  take(count: number): Branch<T>;
  skip(count: number): Branch<T>;
  takeWhile<S extends T>(predicate: (item: T, index: number) => item is S): Branch<S>;
  takeWhile(predicate: (item: T, index: number) => unknown): Branch<T>;
  skipWhile(predicate: (item: T, index: number) => unknown): Branch<T>;
  distinct(equality?: Equality<T>): Branch<T>;
  distinctBy<K>(key: (item: T) => K, equality?: Equality<K>): Branch<T>;

  first<S extends T>(predicate: (item: T) => item is S): Fold<S>;
  first(predicate?: (item: T) => unknown): Fold<T>;
  firstOrDefault<S extends T>(predicate: (item: T) => item is S): Fold<S | undefined>;
  firstOrDefault(predicate?: (item: T) => unknown): Fold<T | undefined>;
  firstOrDefault<S extends T, D>(predicate: (item: T) => item is S, fallback: D): Fold<S | D>;
  firstOrDefault<D>(predicate: ((item: T) => unknown) | undefined, fallback: D): Fold<T | D>;
  firstOrDefault<D>(fallback: NotAFunction<D>): Fold<T | D>;
  firstOrDefault(fallback: T): Fold<T>;
  last<S extends T>(predicate: (item: T) => item is S): Fold<S>;
  last(predicate?: (item: T) => unknown): Fold<T>;
  lastOrDefault<S extends T>(predicate: (item: T) => item is S): Fold<S | undefined>;
  lastOrDefault(predicate?: (item: T) => unknown): Fold<T | undefined>;
  lastOrDefault<S extends T, D>(predicate: (item: T) => item is S, fallback: D): Fold<S | D>;
  lastOrDefault<D>(predicate: ((item: T) => unknown) | undefined, fallback: D): Fold<T | D>;
  lastOrDefault<D>(fallback: NotAFunction<D>): Fold<T | D>;
  lastOrDefault(fallback: T): Fold<T>;
  single<S extends T>(predicate: (item: T) => item is S): Fold<S>;
  single(predicate?: (item: T) => unknown): Fold<T>;
  singleOrDefault<S extends T>(predicate: (item: T) => item is S): Fold<S | undefined>;
  singleOrDefault(predicate?: (item: T) => unknown): Fold<T | undefined>;
  singleOrDefault<S extends T, D>(predicate: (item: T) => item is S, fallback: D): Fold<S | D>;
  singleOrDefault<D>(predicate: ((item: T) => unknown) | undefined, fallback: D): Fold<T | D>;
  singleOrDefault<D>(fallback: NotAFunction<D>): Fold<T | D>;
  singleOrDefault(fallback: T): Fold<T>;
  elementAt(index: number): Fold<T>;
  elementAtOrDefault(index: number): Fold<T | undefined>;
  elementAtOrDefault<D>(index: number, fallback: D): Fold<T | D>;

  any(predicate?: (item: T) => unknown): Fold<boolean>;
  all(predicate: (item: T) => unknown): Fold<boolean>;
  contains(item: T, equality?: Equality<T>): Fold<boolean>;

  count(predicate?: (item: T) => unknown): Fold<number>;
  longCount(predicate?: (item: T) => unknown): Fold<number>;
  /** A branch never knows its length beforehand. */
  tryGetNonEnumeratedCount(): Fold<number | undefined>;
  sum(this: Branch<number | Nullish>): Fold<number>;
  sum(this: Branch<bigint | Nullish>): Fold<bigint | 0>;
  sum(selector: (item: T) => number | Nullish): Fold<number>;
  sum(selector: (item: T) => bigint | Nullish): Fold<bigint | 0>;
  average(this: Branch<number | Nullish> | Branch<bigint | Nullish>): Fold<number>;
  average(selector: ((item: T) => number | Nullish) | ((item: T) => bigint | Nullish)): Fold<number>;
  min(selector?: undefined, comparer?: Comparer<NonNullable<T>>): Fold<NonNullable<T>>;
  min<R>(selector: (item: T) => R, comparer?: Comparer<NonNullable<R>>): Fold<NonNullable<R>>;
  minBy<K>(key: (item: T) => K, comparer?: Comparer<NonNullable<K>>): Fold<T>;
  max(selector?: undefined, comparer?: Comparer<NonNullable<T>>): Fold<NonNullable<T>>;
  max<R>(selector: (item: T) => R, comparer?: Comparer<NonNullable<R>>): Fold<NonNullable<R>>;
  maxBy<K>(key: (item: T) => K, comparer?: Comparer<NonNullable<K>>): Fold<T>;
  aggregate(fold: (total: T, item: T) => T): Fold<T>;
  aggregate<A>(seed: A, fold: (total: A, item: T) => A): Fold<A>;
  aggregate<A, R>(seed: A, fold: (total: A, item: T) => A, result: (total: NoInfer<A>) => R): Fold<R>;

  toArray(): Fold<T[]>;
  toList(): Fold<T[]>;
  toHashSet(equality?: Equality<T>): Fold<HashSet<T>>;
  toDictionary<K, V>(this: Branch<readonly [K, V]>, equality?: Equality<K>): Fold<Dictionary<K, V>>;
  toDictionary<K>(key: (item: T) => K, equality?: Equality<K>): Fold<Dictionary<K, T>>;
  toDictionary<K, V>(key: (item: T) => K, value: (item: T) => V, equality?: Equality<K>): Fold<Dictionary<K, V>>;
  toLookup<K>(key: (item: T) => K, equality?: Equality<K>): Fold<Lookup<K, T>>;
  toLookup<K, E = T>(
    key: (item: T) => K,
    element: ((item: T) => E) | undefined,
    equality?: Equality<K>,
  ): Fold<Lookup<K, E>>;
  toSet(): Fold<Set<T>>;
  toMap<K, V>(this: Branch<readonly [K, V]>): Fold<Map<K, V>>;
  toMap<K, V = T>(key: (item: T, index: number) => K, value?: (item: T, index: number) => V): Fold<Map<K, V>>;
  toObject<K extends PropertyKey, V>(this: Branch<readonly [K, V]>): Fold<ObjectOf<K, V>>;
  toObject<K extends PropertyKey, V = T>(
    key: (item: T, index: number) => K,
    value?: (item: T, index: number) => V,
  ): Fold<ObjectOf<K, V>>;
}
