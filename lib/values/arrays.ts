/**
 * Reading a user's array without harming it.
 *
 * Where one `array[index]` in the code has met arrays of integers and arrays of fractions, V8 converts the next array of
 * integers in place, and the user's own loops over it get ten times slower. It does not where that read has also met a
 * name. `Array.prototype.at` is safe too, but ten times slower than this once it has met five kinds of array.
 */

const read = (array: readonly unknown[], key: number | 'length'): unknown => array[key];

let reads = 0;

/** `turn` counts the reads. A loop can save time by counting them itself, from its second read on. */
export function itemAt<T>(array: readonly T[], index: number, turn = (reads = (reads + 1) & 63)): T {
  // Again and again, as V8 forgets what a function has met when it has not run for a while.
  if ((turn & 63) === 0) read(array, 'length');
  return read(array, index) as T;
}
