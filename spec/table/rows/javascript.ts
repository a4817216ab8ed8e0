import { fail, mod3, none, operator, terminal } from '../row';
import { evenSum, fold, indexed, pairs, plusIndex, spread } from '../common';

export const rows = [
  operator(
    'filter',
    (t) => [t.fn(evenSum)],
    (xs) => xs.filter(evenSum),
  ),
  operator(
    'map',
    (t) => [t.fn(plusIndex)],
    (xs) => xs.map(plusIndex),
  ),
  operator(
    'flatMap',
    (t) => [t.fn(spread)],
    (xs) => xs.flatMap(spread),
  ),
  operator(
    'flatMap',
    (t) => [t.fn((x, index) => t.source(spread(x, index)))],
    (xs) => xs.flatMap(spread),
  ),
  terminal('toSet', none, (xs) => new Set(xs)),
  ...[
    ['toMap', (entries) => new Map(entries)],
    ['toObject', Object.fromEntries],
  ].flatMap(([name, collect]) => [
    terminal(name, none, (xs) => collect(indexed(xs)), pairs),
    terminal(
      name,
      (t) => [t.fn(plusIndex)],
      (xs) => collect(xs.map((x, index) => [plusIndex(x, index), x])),
    ),
    terminal(
      name,
      (t) => [t.fn(mod3), t.fn(plusIndex)],
      (xs) => collect(xs.map((x, index) => [mod3(x), plusIndex(x, index)])),
    ),
  ]),
  terminal(
    'reduce',
    (t) => [t.fn(fold)],
    (xs) => (xs.length ? xs.reduce(fold) : fail('TypeError')),
  ),
  terminal(
    'reduce',
    (t) => [t.fn(fold), undefined],
    (xs) => xs.reduce(fold, undefined),
  ),
  operator(
    'drop',
    (t) => [t.k],
    (xs, t) => xs.slice(t.k),
    { bad: () => [[-1], [1.5]] },
  ),
  ...[
    [1, 1],
    [1, -1],
    [-1, 1],
    [-1, -1],
  ].map(([a, b]) =>
    operator(
      'slice',
      (t) => [a * t.k, b * t.j],
      (xs, t) => xs.slice(a * t.k, b * t.j),
      { bad: () => [[0.5], [0, 0.5]] },
    ),
  ),
  operator(
    'slice',
    (t) => [t.k - 2],
    (xs, t) => xs.slice(t.k - 2),
  ),
  operator(
    'slice',
    (t) => [undefined, t.k + 2],
    (xs, t) => xs.slice(0, t.k + 2),
  ),
  terminal(
    'at',
    (t) => [t.k],
    (xs, t) => xs.at(t.k),
    { bad: () => [[0.5], []] },
  ),
  terminal(
    'at',
    (t) => [-t.k],
    (xs, t) => xs.at(-t.k),
  ),
  ...['find', 'findLast', 'findIndex', 'findLastIndex', 'some', 'every'].map((name) =>
    terminal(
      name,
      (t) => [t.fn(evenSum)],
      (xs) => xs[name](evenSum),
      { bad: () => [[]] },
    ),
  ),
  terminal(
    'includes',
    (t) => [t.k],
    (xs, t) => xs.includes(t.k),
    { free: [0] },
  ),
  terminal(
    'includes',
    (t) => [t.j, t.k - 2],
    (xs, t) => xs.includes(t.j, t.k - 2),
    { free: [0] },
  ),
];
