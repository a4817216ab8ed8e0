import * as check from '../values/check';
import { hasMethod, isObject } from '../values/kinds';

/** What the methods of a `Set` take as the other set: a `Set`, a `Map`, or any object with these three members. */
export interface SetLike<T> {
  readonly size: number;
  has(value: T): boolean;
  keys(): Iterator<T>;
}

/** @internal Refuses what a native `Set` would refuse as the other set, and gives its size. */
export function sizeOf(method: string, other: SetLike<unknown>): number {
  const size = isObject(other) && hasMethod(other, 'has') && hasMethod(other, 'keys') ? Math.trunc(other.size) : NaN;
  if (size !== size)
    throw new TypeError(check.complaint(method, 'other', 'a set, or an object with size, has() and keys()', other));
  return check.nonNegativeOrInfinity(method, 'other.size', size);
}

/** @internal `keys()` need only give an iterator, which `for…of` does not take. */
export function keysOf<T>(other: SetLike<T>): Iterable<T> {
  return { [Symbol.iterator]: () => other.keys() };
}
