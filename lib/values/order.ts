/** The default order. */
import { itemAt } from './arrays';
import { type Callback, complaint, silence } from './check';
import { attempt, hasMethod, isDate, isObject } from './kinds';
import { MetPairs } from './pairs';
import { show } from './show';
import { readableBy, temporalType } from './temporal';

export type Compare = (a: unknown, b: unknown) => number;

/** The method by which a `Seq` gives its items when it is used as a sort key. */
export const AS_SORT_KEY = Symbol('asSortKey');

function readIfSequence(value: unknown): unknown {
  return isObject(value) && hasMethod(value, AS_SORT_KEY) ? value[AS_SORT_KEY]() : value;
}

/**
 * The form in which to hold a key for comparing. For the default order a `Seq`, alone or as a member of a tuple, is read
 * into an array now, once. A comparer gets the key as it is.
 */
export function keyFor(comparer: unknown, key: unknown): unknown {
  if (comparer || !isObject(key)) return key;
  if (!Array.isArray(key)) return readIfSequence(key);
  return key.some((member) => isObject(member) && AS_SORT_KEY in member) ? key.map(readIfSequence) : key;
}

function isNumeric(value: unknown): value is number {
  return typeof value === 'number' || typeof value === 'bigint';
}

function compareNumbers(a: number, b: number): number {
  return a < b ? -1 : a > b ? 1 : Number(a === a) - Number(b === b);
}

function checked(method: string, parameter: string, result: unknown): number {
  // `a - b` is NaN for two equal infinities.
  if (typeof result === 'number') return result || 0;
  silence(result);
  throw new TypeError(complaint(method, `the result of ${parameter}`, 'a number', result));
}

interface Comparable {
  comparedTo(other: unknown): unknown;
}

/** Whether both have the method from one class, which may be a base class of theirs. */
function share<K extends string>(a: object, b: object, name: K): a is Record<K, (other?: unknown) => unknown> {
  return (
    hasMethod(a, name) &&
    hasMethod(b, name) &&
    (a[name] === b[name] || Object.getPrototypeOf(a) === Object.getPrototypeOf(b))
  );
}

/** For a NaN, decimal.js answers `NaN` and bignumber.js `null`. */
function isUnordered(result: unknown): boolean {
  return result === null || result !== result;
}

/** A NaN is the value that is not even tied with itself. It goes first, as among numbers. */
function byComparedTo(a: Comparable, b: Comparable): unknown {
  const result = a.comparedTo(b);
  return isUnordered(result) ? Number(isUnordered(b.comparedTo(b))) - Number(isUnordered(a.comparedTo(a))) : result;
}

/** The order that a class gives its instances, as the dates and decimals of other libraries do. Nothing if it has none. */
function compareInstances(a: object, b: object, method: string): number | undefined {
  const type: unknown = a.constructor;
  if (hasMethod(type, 'compare')) {
    const temporal = temporalType(a);
    if (temporal ? temporal === temporalType(b) : type.compare === (b.constructor as unknown as typeof type)?.compare)
      return checked(method, 'compare', type.compare(a, temporal ? readableBy(a, b) : b));
  }
  if (share(a, b, 'comparedTo')) return checked(method, 'comparedTo', byComparedTo(a, b as Comparable));
  if (!share(a, b, 'valueOf')) return undefined;
  // A class may throw here to forbid `<`. One that gives a string, as decimals do, would put 10 before 9.
  const left = attempt(() => a.valueOf());
  const right = attempt(() => b.valueOf());
  return isNumeric(left) && isNumeric(right) ? compareNumbers(left, right) : undefined;
}

/** Compares anything but two arrays. */
function compareAtoms(a: unknown, b: unknown, method: string): number {
  if (a === b) return 0;
  if (a == null || b == null) return Number(a != null) - Number(b != null);
  if (isNumeric(a) && isNumeric(b)) return compareNumbers(a, b);
  if (typeof a === typeof b && (typeof a === 'string' || typeof a === 'boolean')) return a < b ? -1 : 1;
  if (isObject(a) && isObject(b)) {
    if (hasMethod(a, 'compareTo') && hasMethod(b, 'compareTo')) return checked(method, 'compareTo', a.compareTo(b));
    if (isDate(a) && isDate(b)) return compareNumbers(a.getTime(), b.getTime());
    const order = compareInstances(a, b, method);
    if (order !== undefined) return order;
  }
  throw new TypeError(`${method}: cannot order ${show(a)} and ${show(b)}; give a key or a comparer`);
}

function isTuple(value: unknown): value is unknown[] {
  return Array.isArray(value) && !('compareTo' in value);
}

/** Member by member, on a stack of its own. A pair of arrays that comes round again has shown no difference. */
function compareTuples(left: unknown[], right: unknown[], method: string): number {
  let suspended: [unknown[], unknown[], number][] | undefined;
  let met: MetPairs | undefined;
  for (let index = 0; ; index++) {
    if (index < left.length && index < right.length) {
      const a = readIfSequence(itemAt(left, index));
      const b = readIfSequence(itemAt(right, index));
      if (!isTuple(a) || !isTuple(b)) {
        const order = compareAtoms(a, b, method);
        if (order) return order;
      } else if (!(met ??= new MetPairs()).metBefore(a, b)) {
        (suspended ??= []).push([left, right, index]);
        [left, right, index] = [a, b, -1];
      }
    } else {
      const outer = suspended?.pop();
      if (left.length !== right.length || !outer) return Math.sign(left.length - right.length);
      [left, right, index] = outer;
    }
  }
}

export function compare(a: unknown, b: unknown, method: string): number {
  if (typeof a === 'number' && typeof b === 'number') return compareNumbers(a, b);
  a = readIfSequence(a);
  b = readIfSequence(b);
  return isTuple(a) && isTuple(b) ? compareTuples(a, b, method) : compareAtoms(a, b, method);
}

/** The user's comparer with its results checked, or the default order. Errors name `method`. */
export function compareFor(method: string, comparer: Callback | undefined): Compare {
  return (a, b) => compareBy(comparer, a, b, method);
}

/** `compareFor` for one pair, which spares a short run the closure. */
export function compareBy(comparer: Callback | undefined, a: unknown, b: unknown, method: string): number {
  return comparer ? checked(method, 'comparer', comparer(a, b)) : compare(a, b, method);
}
