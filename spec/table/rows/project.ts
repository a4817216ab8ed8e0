import { none, operator, same } from '../row';
import { plusIndex, spread } from '../common';

export const rows = [
  operator(
    'select',
    (t) => [t.fn(plusIndex)],
    (xs) => xs.map(plusIndex),
  ),
  operator(
    'selectMany',
    (t) => [t.fn(spread)],
    (xs) => xs.flatMap(spread),
  ),
  operator(
    'selectMany',
    (t) => [t.fn((x, index) => t.source(spread(x, index)))],
    (xs) => xs.flatMap(spread),
  ),
  ...[(_, items) => items, (t, items) => t.source(items)].map((wrap) =>
    operator(
      'selectMany',
      (t) => [t.fn((x, index) => wrap(t, spread(x, index))), t.fn((x, inner) => [x, inner])],
      (xs) => xs.flatMap((x, index) => spread(x, index).map((inner) => [x, inner])),
    ),
  ),
  operator('index', none, (xs) => [...xs.entries()]),
  operator(
    'index',
    (t) => [t.k],
    (xs, t) => xs.map((x, index) => [index + t.k, x]),
    { bad: () => [[0.5]] },
  ),
  operator('asEnumerable', none, same),
];
