import { each, gap, n, none, same, slices } from '../parts.mjs';

export const jobs = {
  ...each(
    'window',
    () => [4],
    (xs) => slices(xs, xs.length - 3, same, (i) => i + 4),
  ),
  ...each(
    'windowLeft',
    () => [4],
    (xs) => slices(xs, xs.length, same, (i) => i + 4),
  ),
  ...each(
    'windowRight',
    () => [4],
    (xs) =>
      slices(
        xs,
        xs.length,
        (i) => i - 3,
        (i) => i + 1,
      ),
  ),
  ...each('pairwise', none, (xs) => xs.slice(1).map((x, i) => [xs[i], x])),
  ...each(
    'lag',
    () => [3, gap],
    (xs) => xs.map((x, i) => gap(x, xs[i - 3])),
  ),
  ...each(
    'lead',
    () => [3, gap],
    (xs) => xs.map((x, i) => gap(x, xs[i + 3])),
  ),
  ...each(
    'tagFirstLast',
    () => [(x, first, last) => first || last],
    (xs) => xs.map((_, i) => i === 0 || i === xs.length - 1),
  ),
  ...each(
    'countDown',
    () => [3, (x, left) => left ?? x.n],
    (xs, size) => xs.map((x, i) => (size - i > 3 ? x.n : size - i - 1)),
  ),
  ...each(
    'movingAverage',
    () => [2, n],
    (xs) => xs.slice(1).map((x, i) => (x.n + xs[i].n) / 2),
  ),
};
