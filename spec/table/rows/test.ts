import { mod3, none, terminal } from '../row';
import { isLarge, withEquality } from '../common';

const sameMod3 = (xs, ys) => xs.length === ys.length && xs.every((x, index) => mod3(x) === mod3(ys[index]));

const sameItems = (xs, ys, classOf) =>
  JSON.stringify(xs.map(classOf).sort()) === JSON.stringify(ys.map(classOf).sort());

/** The input backwards. Unless `k` is 2, `j` takes the place of one of its items, or is added. */
const reordered = ({ xs, k, j }) => (k === 2 ? xs.toReversed() : xs.toReversed().toSpliced(k, 1, j));

export const rows = [
  terminal('any', none, (xs) => xs.length > 0),
  terminal(
    'any',
    (t) => [t.fn(isLarge)],
    (xs) => xs.some(isLarge),
  ),
  terminal(
    'all',
    (t) => [t.fn((x) => !isLarge(x))],
    (xs) => !xs.some(isLarge),
    { bad: () => [[]] },
  ),
  terminal(
    'contains',
    (t) => [t.k],
    (xs, t) => xs.includes(t.k),
    { free: [0] },
  ),
  terminal(
    'contains',
    (t) => [t.j, t.eq],
    (xs, t) => xs.map(mod3).includes(mod3(t.j)),
    { free: [0] },
  ),
  terminal(
    'sequenceEqual',
    (t) => [t.source(t.ys), t.eq],
    (xs, t) => sameMod3(xs, t.ys),
  ),
  terminal(
    'sequenceEqual',
    (t) => [t.source([...t.xs, 9].slice(0, t.k * 3))],
    (xs, t) => JSON.stringify(xs) === JSON.stringify([...t.xs, 9].slice(0, t.k * 3)),
  ),
  ...[reordered, (t) => t.ys].flatMap((other) =>
    withEquality(
      terminal,
      'collectionEqual',
      (t) => [t.source(other(t))],
      (xs, t, classOf) => sameItems(xs, other(t), classOf),
    ),
  ),
  terminal('isEmpty', none, (xs) => xs.length === 0),
];
