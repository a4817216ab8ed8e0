import { itemAt } from '../values/arrays';
import { complaint } from '../values/check';
import { hasMethod, isObject } from '../values/kinds';

/** The `items` of a collection's constructor, where nothing stands for none. */
export function initialItems<T>(collection: string, items: Iterable<T> | null | undefined): Iterable<T> {
  if (items == null) return [];
  if (!hasMethod(items, Symbol.iterator)) throw new TypeError(complaint(collection, 'items', 'an iterable', items));
  return items;
}

/** Refuses what a native `Map` would refuse as an entry. */
export function asPair(method: string, item: unknown): readonly [unknown, unknown] {
  if (!isObject(item) || !(0 in item)) throw new TypeError(complaint(method, 'each item', 'a [key, value] pair', item));
  return [itemAt(item as unknown[], 0), itemAt(item as unknown[], 1)];
}
