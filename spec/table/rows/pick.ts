import { fail, none, terminal } from '../row';
import { isLarge } from '../common';

const picks = {
  first: (xs) => xs[0],
  last: (xs) => xs.at(-1),
  single: (xs) => (xs.length > 1 ? fail('MORE_THAN_ONE') : xs[0]),
};

export const rows = [
  ...Object.entries(picks).flatMap(([name, pick]) => {
    const pickOr = (xs, otherwise) => (xs.length ? pick(xs) : otherwise());
    return [
      terminal(name, none, (xs) => pickOr(xs, () => fail('EMPTY'))),
      terminal(
        name,
        (t) => [t.fn(isLarge)],
        (xs) => pickOr(xs.filter(isLarge), () => fail('NO_MATCH')),
      ),
      terminal(`${name}OrDefault`, none, pick),
      terminal(
        `${name}OrDefault`,
        () => [-1],
        (xs) => pickOr(xs, () => -1),
        { free: [0] },
      ),
      terminal(
        `${name}OrDefault`,
        (t) => [t.fn(isLarge)],
        (xs) => pick(xs.filter(isLarge)),
        { free: [0] },
      ),
      terminal(
        `${name}OrDefault`,
        (t) => [t.fn(isLarge), -1],
        (xs) => pickOr(xs.filter(isLarge), () => -1),
        { free: [1] },
      ),
    ];
  }),
  terminal(
    'elementAt',
    (t) => [t.k],
    (xs, t) => (t.k < xs.length ? xs[t.k] : fail('RangeError')),
    { bad: () => [[-1], [0.5]] },
  ),
  terminal(
    'elementAtOrDefault',
    (t) => [t.k - 1, -1],
    (xs, t) => (t.k - 1 in xs ? xs[t.k - 1] : -1),
    { free: [1] },
  ),
];
