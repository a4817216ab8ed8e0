import { copy, each, gap, n, none, same, scattered, sorted, total, yes } from '../parts.mjs';

export const jobs = {
  ...each(
    'orderBy',
    () => [scattered],
    (xs) => sorted(xs, scattered),
  ),
  ...each(
    'orderByDescending',
    () => [scattered],
    (xs) => sorted(xs, scattered, -1),
  ),
  order: [(s) => s.select(scattered).order(), (xs) => sorted(xs.map(scattered), same)],
  orderDescending: [(s) => s.select(scattered).orderDescending(), (xs) => sorted(xs.map(scattered), same, -1)],
  'OrderedSeq.thenBy': [(s) => s.orderBy(yes).thenBy(scattered), (xs) => sorted(xs, scattered)],
  'OrderedSeq.thenByDescending': [(s) => s.orderBy(yes).thenByDescending(scattered), (xs) => sorted(xs, scattered, -1)],
  ...each('reverse', none, (xs) => copy(xs).reverse()),
  shuffle: [
    (s) => s.shuffle().sum(n),
    (xs) =>
      total(
        xs.reduce(
          (all, x, i, _, j = Math.floor(Math.random() * (i + 1))) => ((all[i] = all[j]), (all[j] = x), all),
          [],
        ),
      ),
  ],
  randomSubset: [
    (s) => s.randomSubset(99).toArray().length,
    (xs) => xs.filter((x) => Math.random() < 1 && x.n < 99).length,
  ],
  ...each(
    'isOrdered',
    () => [gap],
    (xs) => xs.every((x, i) => gap(x, xs[i - 1]) >= 0),
  ),
  ...each(
    'isOrderedBy',
    () => [n],
    (xs) => xs.every((x, i) => gap(x, xs[i - 1]) >= 0),
  ),
  ...each(
    'sortDirection',
    () => [gap],
    (xs) => xs.every((x, i) => gap(x, xs[i - 1]) >= 0) && 'ascending',
  ),
  ...each(
    'rank',
    () => [gap],
    (xs) => sorted(xs, n).map((_, i) => xs.length - i),
  ),
  ...each(
    'rankBy',
    () => [n],
    (xs) => sorted(xs, n).map((_, i) => xs.length - i),
  ),
};
