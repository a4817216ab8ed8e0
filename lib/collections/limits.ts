/** Using native arrays and maps: within the sizes past which V8 gives an obscure error or ends the process, and fast. */
import { SeqError } from '../values/errors';

export const limits = {
  /** An array that grows past about 112 million items ends the process: no `catch` sees it. */
  items: 100_000_000,
  /** The largest `Map` or `Set`. */
  keys: 2 ** 24,
  /** From 2^23 properties on, each further one takes seconds. */
  properties: 8_000_000,
};

export function tooMany(method: string, what: keyof typeof limits): SeqError {
  return new SeqError('LIMIT', `${method}: cannot hold more than ${limits[what]} ${what}`);
}

/** `array.push(item)`, for every array that grows with the input. */
export function push<T>(method: string, array: T[], item: T): void {
  const { length } = array;
  if (length >= limits.items) throw tooMany(method, 'items');
  // V8 stops inlining `push` for good once it has met arrays of several kinds here. It goes on inlining a store.
  array[length] = item;
}

/**
 * In place of a literal, for short-lived arrays that will grow. Once the arrays of a literal have outlived a collection,
 * V8 makes all its later ones in the old heap, where they cost six times as much.
 */
export const arrayOf = (...items: unknown[]): unknown[] => items;

/** To be called before a key is put in a native `Map` or `Set`. */
export function makeRoom(method: string, keys: { size: number; has(key: unknown): boolean }, key: unknown): void {
  if (keys.size >= limits.keys && !keys.has(key)) throw tooMany(method, 'keys');
}
