import { add, each, eighth, groupings, n, running } from '../parts.mjs';

export const jobs = {
  ...each(
    'scan',
    () => [0, add],
    (xs) => [0, ...running(xs)],
  ),
  ...each(
    'accumulate',
    () => [0, add],
    (xs) => running(xs),
  ),
  ...each(
    'cumulativeSum',
    () => [n],
    (xs) => running(xs),
  ),
  ...each(
    'preScan',
    () => [add, 0],
    (xs) => [0, ...running(xs).slice(0, -1)],
  ),
  ...each(
    'scanRight',
    () => [0, (x, sum) => sum + x.n],
    (xs) => [...running(xs.toReversed()).reverse(), 0],
  ),
  ...each(
    'scanBy',
    () => [eighth, () => -1, (count) => count + 1],
    (xs) => groupings(xs).flatMap(({ key, items }) => items.map((_, i) => [key, i])),
  ),
  ...each(
    'indexBy',
    () => [eighth],
    (xs) => groupings(xs).flatMap(({ key, items }) => items.map((_, i) => [key, i])),
  ),
};
