import { itemAt } from '../values/arrays';
import { complaint } from '../values/check';
import { claimFor, unclaim } from '../values/claims';
import { hasMethod, isObject } from '../values/kinds';

function iterable<T>(method: string, parameter: string, value: Iterable<T>): Iterable<T> {
  if (hasMethod(value, Symbol.iterator)) return value;
  throw new TypeError(complaint(method, parameter, 'an iterable', value));
}

/** The `other` of a method that changes a set or compares it. As in a chain, an iterator is good for one reading. */
export function otherItems<T>(method: string, other: Iterable<T>): Iterable<T> {
  return Array.isArray(other) || other instanceof Set ? other : readOnce(method, iterable(method, 'other', other));
}

function* readOnce<T>(method: string, source: Iterable<T>): Iterable<T> {
  // eslint-disable-next-line no-restricted-syntax -- the engine builds on the collections, so they cannot use it
  const iterator = source[Symbol.iterator]();
  if (isObject(iterator)) claimFor(method, iterator);
  let mayBeShared = (iterator as unknown) !== source;
  for (const item of { [Symbol.iterator]: () => iterator }) {
    mayBeShared = false;
    yield item;
  }
  if (mayBeShared) unclaim(iterator);
}

/** The `items` of a collection's constructor, where nothing stands for none. */
export function initialItems<T>(collection: string, items: Iterable<T> | null | undefined): Iterable<T> {
  return items == null ? [] : iterable(collection, 'items', items);
}

/** Refuses what a native `Map` would refuse as an entry. */
export function asPair(method: string, item: unknown): readonly [unknown, unknown] {
  if (!isObject(item) || !(0 in item)) throw new TypeError(complaint(method, 'each item', 'a [key, value] pair', item));
  return [itemAt(item as unknown[], 0), itemAt(item as unknown[], 1)];
}
