import { ascending, byMod3, fail, isEven, mod3, none, operator, terminal } from '../row';
import { badCount, byHalf, half, withComparer } from '../common';

const descending = (compare) => (a, b) => compare(b, a);
const by = (key, compare) => (a, b) => compare(key(a), key(b));
const afterParity = (compare) => (a, b) => isEven(a) - isEven(b) || compare(a, b);
const byParity = { on: (seq, t) => seq.orderBy(t.fn(isEven)) };

/** `Array.prototype.sort` would put `undefined` last without asking. */
function sorted(items, compare) {
  return items
    .map((item) => [item])
    .sort(([a], [b]) => compare(a, b))
    .map(([item]) => item);
}

const steps = (keys, compare) => keys.slice(1).map((key, index) => compare(keys[index], key));
const neverFalls = (keys, compare) => steps(keys, compare).every((order) => order <= 0);

const ranks = (keys, compare) =>
  keys.map(
    (key) =>
      1 +
      keys.filter((above, index) => compare(above, key) > 0 && keys.findIndex((k) => !compare(k, above)) === index)
        .length,
  );

export const rows = [
  ...[
    ['', (compare) => compare],
    ['Descending', descending],
  ].flatMap(([suffix, direction]) => [
    operator(`order${suffix}`, none, (xs) => sorted(xs, direction(ascending))),
    operator(
      `order${suffix}`,
      (t) => [t.cmp],
      (xs) => sorted(xs, direction(byMod3)),
    ),
    operator(
      `orderBy${suffix}`,
      (t) => [t.fn(mod3)],
      (xs) => sorted(xs, direction(byMod3)),
    ),
    operator(
      `orderBy${suffix}`,
      (t) => [t.fn(half), t.cmp],
      (xs) => sorted(xs, direction(by(half, byMod3))),
    ),
    operator(
      `thenBy${suffix}`,
      (t) => [t.fn(mod3)],
      (xs) => sorted(xs, afterParity(direction(byMod3))),
      byParity,
    ),
    operator(
      `thenBy${suffix}`,
      (t) => [t.fn(half), t.cmp],
      (xs) => sorted(xs, afterParity(direction(by(half, byMod3)))),
      byParity,
    ),
  ]),
  operator('reverse', none, (xs) => xs.reverse()),
  operator('shuffle', none, (xs) => sorted(xs, ascending), { then: (seq) => seq.order() }),
  operator(
    'shuffle',
    (t) => [t.fn(() => 0.99999)],
    (xs) => xs.reverse(),
  ),
  ...withComparer(terminal, 'isOrdered', none, neverFalls),
  ...withComparer(terminal, 'isOrderedBy', byHalf, (xs, compare) => neverFalls(xs.map(half), compare)),
  ...withComparer(terminal, 'sortDirection', none, (xs, compare) => {
    const [up, down] = [neverFalls(xs, compare), neverFalls(xs.toReversed(), compare)];
    return up && down ? 'constant' : up ? 'ascending' : down ? 'descending' : 'unordered';
  }),
  ...withComparer(operator, 'rank', none, ranks),
  ...withComparer(operator, 'rankBy', byHalf, (xs, compare) => ranks(xs.map(half), compare)),
  operator(
    'randomSubset',
    (t) => [t.k],
    (xs, t) => (t.k > xs.length ? fail('RangeError') : Array(t.k).fill(0)),
    { ...badCount, then: (seq) => seq.select(() => 0) },
  ),
  operator(
    'randomSubset',
    (t) => [t.k, t.fn(() => 0.99999)],
    (xs, t) => (t.k > xs.length ? fail('RangeError') : xs.slice(0, t.k).reverse()),
  ),
];
