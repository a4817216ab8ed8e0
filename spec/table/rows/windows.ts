import { none, num, operator } from '../row';
import { double } from '../common';

const size = (t) => [t.k + 1];
const badSize = { bad: () => [[0], [-1], [1.5], []] };
const listed = (...args) => args;

const windowsOf = (xs, size, step = 1) =>
  xs.flatMap((_, index) => (index % step === 0 && index + size <= xs.length ? [xs.slice(index, index + size)] : []));

const meansOf = (values, size) => windowsOf(values, size).map((window) => window.reduce((a, b) => a + b) / size);

const shifted = (name, sign) => {
  const model = (xs, offset, fallback?) =>
    xs.map((x, index) => [x, index + sign * offset in xs ? xs[index + sign * offset] : fallback]);
  return [
    operator(
      name,
      (t) => [t.k + 1, t.fn(listed)],
      (xs, t) => model(xs, t.k + 1),
      {
        bad: () => [
          [0, listed],
          [1.5, listed],
          [1, 0],
        ],
      },
    ),
    operator(name, size, (xs, t) => model(xs, t.k + 1), badSize),
    operator(
      name,
      (t) => [t.k + 1, t.j, t.fn(listed)],
      (xs, t) => model(xs, t.k + 1, t.j),
      { free: [1], bad: () => [[1, listed, undefined]] },
    ),
  ];
};

const tagged = (xs) => xs.map((x, index) => [x, index === 0, index === xs.length - 1]);
const countedDown = (xs, t) => xs.map((x, index) => [x, xs.length - index < t.k ? xs.length - index - 1 : undefined]);

export const rows = [
  operator('window', size, (xs, t) => windowsOf(xs, t.k + 1), badSize),
  operator(
    'window',
    (t) => [t.k + 1, t.j + 1],
    (xs, t) => windowsOf(xs, t.k + 1, t.j + 1),
    {
      bad: () => [
        [1, 0],
        [1, 1.5],
      ],
    },
  ),
  operator('windowLeft', size, (xs, t) => xs.map((_, index) => xs.slice(index, index + t.k + 1)), badSize),
  operator(
    'windowRight',
    size,
    (xs, t) => xs.map((_, index) => xs.slice(Math.max(index - t.k, 0), index + 1)),
    badSize,
  ),
  operator(
    'pairwise',
    () => [],
    (xs) => windowsOf(xs, 2),
  ),
  operator(
    'pairwise',
    (t) => [t.fn((a, b) => double(a) + num(b))],
    (xs) => windowsOf(xs, 2).map(([a, b]) => double(a) + num(b)),
  ),
  ...shifted('lag', -1),
  ...shifted('lead', 1),
  operator('tagFirstLast', none, tagged),
  operator('tagFirstLast', (t) => [t.fn(listed)], tagged),
  operator('countDown', (t) => [t.k - 1], countedDown, { bad: () => [[1.5], []] }),
  operator('countDown', (t) => [t.k - 1, t.fn(listed)], countedDown, { bad: () => [[1.5, listed]] }),
  operator(
    'movingAverage',
    size,
    (xs, t) =>
      meansOf(
        xs.filter((x) => x !== undefined),
        t.k + 1,
      ),
    badSize,
  ),
  operator(
    'movingAverage',
    (t) => [t.k + 1, t.fn(double)],
    (xs, t) => meansOf(xs.map(double), t.k + 1),
  ),
];
