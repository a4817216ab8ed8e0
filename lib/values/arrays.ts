export const { at } = Array.prototype;

/**
 * `array[index]`, for a user's array and an index that is not negative. Where one `array[index]` in the code has met
 * arrays of integers and arrays of fractions, V8 converts the next array of integers in place, and the user's own loops
 * over it get ten times slower. `at` leaves it as it is.
 */
export function itemAt<T>(array: readonly T[], index: number): T {
  return at.call(array, index);
}
