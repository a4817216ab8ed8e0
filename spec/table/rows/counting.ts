import { terminal } from '../row';
import { badCount } from '../common';

export const rows = [
  terminal(
    'atLeast',
    (t) => [t.k],
    (xs, t) => xs.length >= t.k,
    badCount,
  ),
  terminal(
    'atMost',
    (t) => [t.k],
    (xs, t) => xs.length <= t.k,
    badCount,
  ),
  terminal(
    'exactly',
    (t) => [t.k],
    (xs, t) => xs.length === t.k,
    badCount,
  ),
  terminal(
    'countBetween',
    (t) => [t.k, t.k + t.j],
    (xs, t) => xs.length >= t.k && xs.length <= t.k + t.j,
    { bad: () => [[-1, 1], [2, 1], [1, 1.5], [1]] },
  ),
  terminal(
    'compareCount',
    (t) => [t.source(t.ys)],
    (xs, t) => Math.sign(xs.length - t.ys.length),
    { bad: () => [[]] },
  ),
];
