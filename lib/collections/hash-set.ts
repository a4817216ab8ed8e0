import * as check from '../values/check';
import { Equality } from '../values/equality';
import { isObject } from '../values/kinds';
import { Dictionary } from './dictionary';
import { initialItems, otherItems } from './initial-items';
import { Interner } from './interner';
import { keysOf, type SetLike, sizeOf } from './set-like';
import { unwrapped } from './wrappers';

/**
 * A `Set` whose items are compared by value, or by an `Equality`. Of equal items it keeps the first. `union` and the
 * other methods that take a second set go by this set's equality, and a set that they give has it too.
 *
 * @example
 * new HashSet([[1, 2]]).has([1, 2]); // => true
 */
export class HashSet<T> extends Set<T> {
  readonly #keys: Interner;

  constructor(items?: Iterable<T> | null, equality?: Equality<T>) {
    super();
    this.#keys = new Interner('HashSet', check.equality('HashSet', equality));
    for (const item of initialItems('HashSet', items)) this.add(item);
  }

  /**
   * Adds the item and says whether it was new, like C#'s `HashSet.Add`.
   *
   * @example
   * new HashSet([[1, 2]]).tryAdd([1, 2]); // => false
   */
  tryAdd(item: T): boolean {
    return this.size < this.add(item).size;
  }

  override add(item: T): this {
    return super.add(this.#keys.intern(item) as T);
  }

  override has(item: T): boolean {
    return super.has(this.#keys.find(item) as T);
  }

  override delete(item: T): boolean {
    return super.delete(this.#keys.remove(item) as T);
  }

  override clear(): void {
    this.#keys.clear();
    super.clear();
  }

  /**
   * C#'s name for `has`.
   *
   * @example
   * new HashSet([[1, 2]]).contains([1, 2]); // => true
   */
  contains(item: T): boolean {
    return this.has(item);
  }

  /**
   * Adds the items of `other`. It reads them all first, so `other` may be a query over this set.
   *
   * @example
   * const set = new HashSet([1, 2]);
   * set.unionWith([2, 3]);
   * [...set]; // => [1, 2, 3]
   */
  unionWith(other: Iterable<T>): void {
    for (const item of unwrapped(this).#like(otherItems('unionWith', other))) this.add(item);
  }

  /**
   * Removes the items that are not in `other`.
   *
   * @example
   * const set = new HashSet([1, 2]);
   * set.intersectWith([2, 3]);
   * [...set]; // => [2]
   */
  intersectWith(other: Iterable<T>): void {
    const self = unwrapped(this);
    const shared = self.#shared('intersectWith', this, other) as Set<T>;
    for (const item of self) if (!shared.has(item)) this.delete(item);
  }

  /**
   * Removes the items that are in `other`.
   *
   * @example
   * const set = new HashSet([1, 2]);
   * set.exceptWith([2, 3]);
   * [...set]; // => [1]
   */
  exceptWith(other: Iterable<T>): void {
    for (const item of unwrapped(this).#shared('exceptWith', this, other) as Set<T>) this.delete(item);
  }

  /**
   * Whether `other` has the same items, in any order and with any repeats. It stops at the first that is not in this set.
   *
   * @example
   * new HashSet([1, 2]).setEquals([2, 1, 2]); // => true
   */
  setEquals(other: Iterable<T>): boolean {
    return unwrapped(this).#shared('setEquals', this, other, true)?.size === this.size;
  }

  /**
   * The items as an array, which `JSON.stringify` writes and the constructor takes back.
   *
   * @example
   * JSON.stringify(new HashSet([[1], [2]])); // => '[[1],[2]]'
   */
  toJSON(): T[] {
    return [...this];
  }

  /**
   * A new set of the items that are in either set.
   *
   * @example
   * [...new HashSet([[1]]).union(new Set([[1], [2]]))]; // => [[1], [2]]
   */
  union<U>(other: SetLike<U>): HashSet<T | U> {
    const { self, keys } = operands('union', this, other);
    const result = self.#like<T | U>(self);
    for (const key of keys) result.add(key);
    return result;
  }

  /**
   * A new set of this set's items that are in the other too, in the order of the smaller set.
   *
   * @example
   * [...new HashSet([[1], [2]]).intersection(new Set([[2], [3]]))]; // => [[2]]
   */
  intersection<U>(other: SetLike<U>): HashSet<T & U> {
    const { self, keys, size } = operands('intersection', this, other);
    const result = self.#like<unknown>();
    if (self.size <= size) {
      const lookup = self.#lookup(other, keys, size);
      for (const item of self) if (lookup.has(item)) result.add(item);
    } else {
      for (const key of keys) if (self.has(key as unknown as T)) result.add(self.#keys.find(key));
    }
    return result as HashSet<T & U>;
  }

  /**
   * A new set of this set's items that are not in the other.
   *
   * @example
   * [...new HashSet([[1], [2]]).difference(new Set([[2], [3]]))]; // => [[1]]
   */
  difference<U>(other: SetLike<U>): HashSet<T> {
    const { self, keys, size } = operands('difference', this, other);
    const lookup = self.#lookup(other, keys, size);
    return self.#like([...self].filter((item) => !lookup.has(item)));
  }

  /**
   * A new set of the items that are in one set and not in the other.
   *
   * @example
   * [...new HashSet([[1], [2]]).symmetricDifference(new Set([[2], [3]]))]; // => [[1], [3]]
   */
  symmetricDifference<U>(other: SetLike<U>): HashSet<T | U> {
    const { self, keys } = operands('symmetricDifference', this, other);
    const result = self.#like<T | U>(self);
    for (const key of keys) result[self.has(key as unknown as T) ? 'delete' : 'add'](key);
    return result;
  }

  /**
   * Whether each item of this set is in the other.
   *
   * @example
   * new HashSet([[1]]).isSubsetOf(new Set([[1], [2]])); // => true
   */
  isSubsetOf(other: SetLike<unknown>): boolean {
    const { self, keys, size } = operands('isSubsetOf', this, other);
    return self.size <= size && allAre(true, self, self.#lookup(other, keys, size));
  }

  /**
   * Whether each item of the other set is in this one.
   *
   * @example
   * new HashSet([[1], [2]]).isSupersetOf(new Set([[1]])); // => true
   */
  isSupersetOf(other: SetLike<unknown>): boolean {
    const { self, keys, size } = operands('isSupersetOf', this, other);
    // A larger set may still fit, as several of its items can be equal here.
    return size < Infinity && allAre(true, keys, self);
  }

  /**
   * Whether the sets have no item in common.
   *
   * @example
   * new HashSet([[1]]).isDisjointFrom(new Set([[1]])); // => false
   */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const { self, keys, size } = operands('isDisjointFrom', this, other);
    return self.#canAsk(other, size) ? allAre(false, self, other) : allAre(false, keys, self);
  }

  /** A new set with the same equality. */
  #like<U>(items?: Iterable<U>): HashSet<U> {
    return new HashSet<U>(items, this.#keys.equality);
  }

  /** This set's items that are in `other`. With `only`, nothing if it has any more. `set` is this set or its proxy. */
  #shared(method: string, set: HashSet<T>, other: Iterable<T>, only?: boolean): Set<unknown> | undefined {
    const shared = new Set();
    for (const item of otherItems(method, other)) {
      const known = this.#keys.find(set === this || this.has(item) ? item : unwrapped(item)) as T;
      if (super.has(known)) shared.add(known);
      else if (only) return undefined;
      else if (this.size === 0) break;
    }
    return shared;
  }

  /** Whether to call `other.has` and not read its keys: where that is less work and gives the same answers, or they never end. */
  #canAsk(other: SetLike<unknown>, size: number): boolean {
    if (size === Infinity) return true;
    if (this.size > size || other instanceof Dictionary) return false;
    const { equality, byDefault } = this.#keys;
    if (other instanceof HashSet) return unwrapped(other).#keys.equality === equality;
    return equality === Equality.identity || (byDefault && ![...this].some(isObject));
  }

  /** The other set, or a copy of it, that answers `has` by this set's equality. */
  #lookup(other: SetLike<unknown>, keys: Iterable<unknown>, size: number): SetLike<unknown> {
    return this.#canAsk(other, size) ? unwrapped(other) : this.#like(keys);
  }
}

/** The sets without their proxies, since a reactive one gives proxies of its items, which are not the items. */
function operands<T, U>(
  method: string,
  set: HashSet<T>,
  other: SetLike<U>,
): { self: HashSet<T>; keys: Iterable<U>; size: number } {
  // Reading the size tells a reactive proxy that the result depends on the whole set.
  sizeOf(method, set);
  return { size: sizeOf(method, other), self: unwrapped(set), keys: keysOf(unwrapped(other)) };
}

function allAre(present: boolean, items: Iterable<unknown>, set: SetLike<unknown>): boolean {
  for (const item of items) if (!set.has(item) === present) return false;
  return true;
}
