import * as check from '../values/check';
import { Equality } from '../values/equality';
import { isObject } from '../values/kinds';
import { Dictionary } from './dictionary';
import { initialItems } from './initial-items';
import { Interner } from './interner';
import { keysOf, type SetLike, sizeOf } from './set-like';
import { SELF, unwrapped, wrappable } from './wrappers';

/**
 * A `Set` whose items are compared by value, or by an `Equality`. Of equal items it keeps the first. `union` and the
 * other methods that take a second set go by this set's equality, and a set that they give has it too.
 *
 * @example
 * new HashSet([[1, 2]]).has([1, 2]); // => true
 */
export class HashSet<T> extends Set<T> {
  readonly #keys: Interner;
  /** @internal */
  declare readonly [SELF]: () => this;

  constructor(items?: Iterable<T> | null, equality?: Equality<T>) {
    super();
    this.#keys = new Interner('HashSet', check.equality('HashSet', equality));
    prepare(this, this.#keys.equality);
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

  /** @internal */
  override get size(): number {
    return this[SELF]() === this ? super.size : this[SELF]().size;
  }

  override add(item: T): this {
    const self = this[SELF]();
    super.add.call(self, self.#keys.intern(item) as T);
    return this;
  }

  override has(item: T): boolean {
    const self = this[SELF]();
    const known = self.#keys.find(item) as T;
    // V8 inlines a direct call of the native method, and not one through `call`.
    return self === this ? super.has(known) : super.has.call(self, known);
  }

  override delete(item: T): boolean {
    const self = this[SELF]();
    return super.delete.call(self, self.#keys.remove(item) as T);
  }

  override clear(): void {
    const self = this[SELF]();
    self.#keys.clear();
    super.clear.call(self);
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

const prepare = wrappable(HashSet);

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
