import { none, operator } from '../row';

const product = (lists) => lists.reduce((rows, list) => rows.flatMap((row) => list.map((x) => [...row, x])), [[]]);
const power = (xs, size) => product(Array(size).fill(xs));

/** The rows of items whose positions `keep` accepts. */
const chosen = (xs, size, keep) =>
  power([...xs.keys()], size)
    .filter((positions) => positions.every(keep))
    .map((positions) => positions.map((position) => xs[position]));

const combinations = (xs, size) => chosen(xs, size, (position, place, row) => !place || row[place - 1] < position);
const permutations = (xs, size) => chosen(xs, size, (position, place, row) => row.indexOf(position) === place);

/** The output grows so fast that a chain of these rows must keep each input short. */
const SHORT = 4;

const short = { on: (seq) => seq.take(SHORT) };

const sized = (name, model) =>
  operator(
    name,
    (t) => [t.k],
    (xs, t) => model(xs.slice(0, SHORT), t.k),
    { ...short, bad: () => [[-1], [1.5], [Infinity]] },
  );

export const rows = [
  sized('combinations', combinations),
  sized('subsets', combinations),
  sized('permutations', permutations),
  sized('cartesianPower', power),
  operator('subsets', none, (xs) => [0, 1, 2, 3, 4].flatMap((size) => combinations(xs.slice(0, SHORT), size)), short),
  operator('permutations', none, (xs) => permutations(xs.slice(0, SHORT), Math.min(xs.length, SHORT)), short),
  operator(
    'cartesian',
    (t) => [t.direct(t.ys), t.direct(t.zs)],
    (xs, t) => product([xs.slice(0, SHORT), t.ys, t.zs]),
    {
      ...short,
      bad: () => [[() => [1]], [() => [1], [1]], [[1], function* () {}], [undefined]],
    },
  ),
  operator(
    'cartesian',
    (t) => [t.direct(t.ys), t.fn((a, b) => [b, a])],
    (xs, t) => product([xs, t.ys]).map((row) => row.reverse()),
    { free: [1] },
  ),
];
