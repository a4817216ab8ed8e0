import { isEven, num, operator } from '../row';

const count = (t) => [t.k - 1];
const clamped = (t) => Math.max(t.k - 1, 0);
const fraction = { bad: () => [[1.5], []] };
const below = (x, index) => num(x) + index < 8;
const firstMiss = (xs) => [...xs, 99].findIndex((x, index) => !below(x, index));
const afterMatch = (xs) => xs.findIndex(isEven) + 1 || xs.length;
const passes = (x, index) => (num(x) + index) % 4 > 0;
const afterLastMiss = (xs) => xs.findLastIndex((x, index) => !passes(x, index)) + 1;

export const rows = [
  operator('take', count, (xs, t) => xs.slice(0, clamped(t)), fraction),
  operator(
    'take',
    (t) => [t.k + 2],
    (xs, t) => xs.slice(0, t.k + 2),
  ),
  operator('skip', count, (xs, t) => xs.slice(clamped(t)), fraction),
  operator('takeLast', count, (xs, t) => xs.filter((_, index) => index >= xs.length - clamped(t)), fraction),
  operator('skipLast', count, (xs, t) => xs.filter((_, index) => index < xs.length - clamped(t)), fraction),
  operator(
    'takeWhile',
    (t) => [t.fn(below)],
    (xs) => xs.slice(0, firstMiss(xs)),
  ),
  operator(
    'skipWhile',
    (t) => [t.fn(below)],
    (xs) => xs.slice(firstMiss(xs)),
  ),
  operator(
    'takeUntil',
    (t) => [t.fn(isEven)],
    (xs) => xs.slice(0, afterMatch(xs)),
  ),
  operator(
    'skipUntil',
    (t) => [t.fn(isEven)],
    (xs) => xs.slice(afterMatch(xs)),
  ),
  operator(
    'takeLastWhile',
    (t) => [t.fn(passes)],
    (xs) => xs.slice(afterLastMiss(xs)),
  ),
  operator(
    'skipLastWhile',
    (t) => [t.fn(passes)],
    (xs) => xs.slice(0, afterLastMiss(xs)),
  ),
  operator(
    'exclude',
    (t) => [t.j, t.k],
    (xs, t) => xs.toSpliced(t.j, t.k),
    { bad: () => [[-1, 1], [1, -1], [0.5, 1], [1]] },
  ),
];
