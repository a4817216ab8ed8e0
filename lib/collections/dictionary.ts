import * as check from '../values/check';
import type { Equality } from '../values/equality';
import { asPair, initialItems } from './initial-items';
import { Interner } from './interner';
import { SELF, wrappable } from './wrappers';

/**
 * A `Map` whose keys are compared by value, or by an `Equality`. Of equal keys it keeps the first.
 *
 * @example
 * new Dictionary([[[2024, 'Oslo'], 7]]).get([2024, 'Oslo']); // => 7
 */
export class Dictionary<K, V> extends Map<K, V> {
  readonly #keys: Interner;
  /** @internal */
  declare readonly [SELF]: () => this;

  constructor(items?: Iterable<readonly [K, V]> | null, equality?: Equality<K>) {
    super();
    this.#keys = new Interner('Dictionary', check.equality('Dictionary', equality));
    prepare(this, this.#keys.equality);
    for (const item of initialItems('Dictionary', items)) {
      const pair = asPair('Dictionary', item) as [K, V];
      this.set(pair[0], pair[1]);
    }
  }

  /**
   * The items in arrays by key, like `Map.groupBy` but with the keys compared by value.
   *
   * @example
   * Dictionary.groupBy([1, 2, 3], (x) => [x % 2]).get([1]); // => [1, 3]
   */
  static groupBy<K, T>(items: Iterable<T>, key: (item: T, index: number) => K): Dictionary<K, T[]> {
    check.callback('Dictionary.groupBy', 'key', key);
    const groups = new Dictionary<K, T[]>();
    let index = 0;
    for (const item of items) groups.getOrInsert(key(item, index++), []).push(item);
    return groups;
  }

  /**
   * Adds the entry unless the key is there, and says whether it did.
   *
   * @example
   * new Dictionary([['a', 1]]).tryAdd('a', 2); // => false
   */
  tryAdd(key: K, value: V): boolean {
    // A reactive proxy sees only the changes that go through its own `set`.
    if (this[SELF]() !== this) return !this.has(key) && this.set(key, value).has(key);
    const known = this.#keys.intern(key) as K;
    if (super.has(known)) return false;
    super.set(known, value);
    return true;
  }

  /**
   * The value of the key. If the key is not there, it is first added with `value`.
   *
   * @example
   * new Dictionary([[[1], 'old']]).getOrInsert([1], 'new'); // => 'old'
   */
  getOrInsert(key: K, value: V): V {
    this.tryAdd(key, value);
    return this.get(key) as V;
  }

  /**
   * The value of the key. If the key is not there, it is first added with what `compute` gives for it.
   *
   * @example
   * new Dictionary<number[], number>().getOrInsertComputed([1, 2], (key) => key.length); // => 2
   */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    check.callback('getOrInsertComputed', 'compute', compute);
    if (!this.has(key)) this.set(key, compute(key));
    return this.get(key) as V;
  }

  /** @internal */
  override get size(): number {
    return this[SELF]() === this ? super.size : this[SELF]().size;
  }

  override set(key: K, value: V): this {
    const self = this[SELF]();
    super.set.call(self, self.#keys.intern(key) as K, value);
    return this;
  }

  override get(key: K): V | undefined {
    const self = this[SELF]();
    const known = self.#keys.find(key) as K;
    // V8 inlines a direct call of the native method, and not one through `call`.
    return self === this ? super.get(known) : super.get.call(self, known);
  }

  override has(key: K): boolean {
    const self = this[SELF]();
    const known = self.#keys.find(key) as K;
    return self === this ? super.has(known) : super.has.call(self, known);
  }

  override delete(key: K): boolean {
    const self = this[SELF]();
    return super.delete.call(self, self.#keys.remove(key) as K);
  }

  override clear(): void {
    const self = this[SELF]();
    self.#keys.clear();
    super.clear.call(self);
  }
}

const prepare = wrappable(Dictionary);
