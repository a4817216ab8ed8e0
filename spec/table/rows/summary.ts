import { fail, isEven, mod3, num, terminal } from '../row';
import { plusIndex, total } from '../common';

const twice = (x) => [x, x];
const isBelow = (limit) => (x) => num(x) < limit;

export const rows = [
  terminal(
    'summarize',
    (t) => [
      {
        sum: (s) => s.select(t.fn(plusIndex)).sum(),
        even: (s) => s.where(t.fn(isEven)).take(t.k).toArray().map(t.fn(twice)),
        spread: (s) =>
          s
            .selectMany(t.fn(twice))
            .select(t.fn(plusIndex))
            .take(t.j + 2)
            .toArray(),
        nested: (s) =>
          s
            .selectMany(t.fn((x) => t.source([x, 1])))
            .select(t.fn(plusIndex))
            .take(3)
            .toArray(),
        kinds: (s) => s.distinct(t.eq).count(),
      },
    ],
    (xs, t) => ({
      sum: total(xs.map(plusIndex)),
      even: twice(xs.filter(isEven).slice(0, t.k)),
      spread: xs
        .flatMap(twice)
        .map(plusIndex)
        .slice(0, t.j + 2),
      nested: xs
        .flatMap((x) => [x, 1])
        .map(plusIndex)
        .slice(0, 3),
      kinds: new Set(xs.map(mod3)).size,
    }),
    { bad: () => [[], [null], [[]], [{ a: 1 }], [{ a: (s) => s }], [{ a: () => [1] }]] },
  ),
  terminal(
    'summarize',
    (t) => [{ first: (s) => s.first(), later: (s) => s.skip(t.k).firstOrDefault() }],
    (xs, t) => (xs.length ? { first: xs[0], later: xs[t.k] } : fail('EMPTY')),
  ),
  terminal(
    'allConditions',
    (t) => [(s) => s.any(t.fn(isEven)), (s) => s.all(t.fn(isBelow(6 + t.k))), (s) => s.sum().map(t.fn(isBelow(30)))],
    (xs, t) => xs.some(isEven) && xs.every(isBelow(6 + t.k)) && total(xs) < 30,
    { bad: () => [[null], [() => true]] },
  ),
];
