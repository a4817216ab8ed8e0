import { fail, operator } from '../row';
import { badCount } from '../common';

const isNotNine = (x) => x !== 9;

export const rows = [
  operator(
    'assert',
    (t) => [t.fn(isNotNine)],
    (xs) => (xs.includes(9) ? fail('ASSERTION') : xs),
  ),
  operator(
    'assert',
    (t) => [t.fn(isNotNine), t.fn(() => new RangeError())],
    (xs) => (xs.includes(9) ? fail('RangeError') : xs),
  ),
  operator(
    'assertCount',
    (t) => [t.k + 4],
    (xs, t) => (xs.length === t.k + 4 ? xs : fail('ASSERTION')),
    badCount,
  ),
  operator(
    'assertAtMost',
    (t) => [t.k + 4],
    (xs, t) => (xs.length <= t.k + 4 ? xs : fail('ASSERTION')),
    badCount,
  ),
];
