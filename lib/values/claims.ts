/** Which iterators a run has had. An iterator is good for one run: a second would find it silently empty. */
import { SeqError } from './errors';

// One set for every copy of the library in the process, such as its ESM and its CommonJS build.
const SHARED = Symbol.for('seqline.claimed');
const claimed: WeakSet<object> = Reflect.get(globalThis, SHARED) ?? new WeakSet();
Reflect.defineProperty(globalThis, SHARED, { value: claimed });

/** Claims the iterator, and says whether it was still free. */
export function claim(iterator: object): boolean {
  if (claimed.has(iterator)) return false;
  claimed.add(iterator);
  return true;
}

/** Claims the iterator for `method`, or throws `ALREADY_ENUMERATED`. */
export function claimFor(method: string, iterator: object): void {
  if (!claim(iterator)) throw alreadyEnumerated(method, iterator);
}

export const isClaimed = (iterator: unknown): boolean => claimed.has(iterator as object);

/** Frees an iterator that turned out to have no items at all. Libraries hand out one such for every empty iterable. */
export function unclaim(iterator: object): void {
  claimed.delete(iterator);
}

/** `iterator` is the one that was refused, where it may be one of a native collection. */
export function alreadyEnumerated(method: string, iterator?: object): SeqError {
  const collection = /^(Map|Set|Array) Iterator$/.exec(Object.prototype.toString.call(iterator).slice(8, -1))?.[1];
  const afresh = collection
    ? `a function that makes it, as in Seq.from(() => ${collection.toLowerCase()}.values())`
    : 'the generator function itself';
  return new SeqError(
    'ALREADY_ENUMERATED',
    `${method}: this source can be read only once, and a run has had it. Use memoize() to replay it, share() to go ` +
      `on from where it stopped, nullIfEmpty() to test for items first, or pass ${afresh}`,
  );
}

export const disposed = (method: string): SeqError => new SeqError('DISPOSED', `${method}: the source has been closed`);
