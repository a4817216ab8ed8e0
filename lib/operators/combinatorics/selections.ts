/** The operators that choose among the items of their input. */
import { buffering } from '../shared/buffering';
import { odometer } from './odometer';

/** Of one size, or of each in turn. A digit is the number of items that were left out before its place. */
export const subsets = buffering<[size: number | undefined]>(function* (items, [only], method) {
  for (let size = only ?? 0; size <= Math.min(only ?? Infinity, items.length); size++) {
    yield* odometer(
      method,
      size,
      (digit, place) => items[place + digit],
      (digit) => size + digit <= items.length,
      true,
    );
  }
});

/** Rearranges `items` as it counts: the row is at the front, and the items that are not in it follow in their order. */
export const permutations = buffering<[size: number | undefined]>((items, [size = items.length], method) =>
  size > items.length
    ? []
    : odometer(
        method,
        size,
        (_, place) => items[place],
        (digit, place) => {
          const other = place + digit;
          if (other < items.length) [items[place], items[other]] = [items[other], items[place]];
          else items.push(items.splice(place, 1)[0]);
          return other < items.length;
        },
      ),
);

export const cartesianPower = buffering<[size: number]>((items, [size], method) =>
  size && !items.length
    ? []
    : odometer(
        method,
        size,
        (digit) => items[digit],
        (digit) => digit < items.length,
      ),
);
