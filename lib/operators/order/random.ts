/** Operators that give items in a random order. */
import { push } from '../../collections/limits';
import { Computed, never, NONE, operator, sameLength } from '../../engine/protocol';
import * as check from '../../values/check';
import { buffering } from '../shared/buffering';
import { finishing } from '../shared/finishing';

/** A random integer from 0 to `count - 1`. */
function randomBelow(method: string, count: number, random: check.Callback = Math.random): number {
  const expected = 'at least 0 and below 1';
  return Math.floor(count * check.number(method, 'the result of random', random(), expected, (r) => r >= 0 && r < 1));
}

/** Gives the items in a random order, one draw for each, and empties the array as it goes. */
function drawn(method: string, items: unknown[], random: check.Callback | undefined): Computed {
  return new Computed(items.length, () => {
    const position = randomBelow(method, items.length, random);
    const item = items[position];
    items[position] = items[items.length - 1];
    items.pop();
    return item;
  });
}

export const shuffle = buffering<[random: check.Callback | undefined]>(
  (items, [random], method) => drawn(method, items, random),
  sameLength,
);

/** Reservoir sampling. The sample keeps early items in their places, so it is shuffled on the way out. */
export const randomSubset = operator<[size: number, random: check.Callback | undefined]>({
  holds: 'a window',
  endless: never,
  needsAll: ([size]) => size > 0,
  stage([size, random], context) {
    const { name } = context.plan;
    const sample: unknown[] = [];
    let count = 0;
    if (!size) context.stop();
    return finishing(
      (item) => {
        if (++count > size) {
          const position = randomBelow(name, count, random);
          if (position < size) sample[position] = item;
        } else push(name, sample, item);
        return NONE;
      },
      () => (check.atMost(name, 'size', size, count), drawn(name, sample, random)),
    );
  },
});
