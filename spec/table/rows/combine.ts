import { ascending, byMod3, fail, none, operator } from '../row';
import { negativeOrFraction, upTo } from '../common';

const zipped = (...lists) =>
  lists[0].slice(0, Math.min(...lists.map((list) => list.length))).map((_, index) => lists.map((list) => list[index]));

const longest = (...lists) => upTo(Math.max(...lists.map((list) => list.length)));
const padded = (...lists) => longest(...lists).map((index) => lists.map((list) => list[index]));

const even = (...lists) =>
  lists.some((list) => list.length !== lists[0].length) ? fail('LENGTH_MISMATCH') : padded(...lists);

const notSources = { bad: () => [[() => [1]], [() => [1], [1]], [[1], function* () {}], [undefined]] };

/** Takes the least head each time, so it is right for lists that are not sorted too. */
function merged(compare, ...lists) {
  const rests = lists.map((list) => [...list]);
  return lists.flat().map(() =>
    rests
      .filter((rest) => rest.length)
      .reduce((least, rest) => (compare(rest[0], least[0]) < 0 ? rest : least))
      .shift(),
  );
}

export const rows = [
  operator(
    'concat',
    (t) => [t.source(t.ys), t.source(t.zs)],
    (xs, t) => [...xs, ...t.ys, ...t.zs],
  ),
  operator(
    'append',
    (t) => [t.k, undefined],
    (xs, t) => [...xs, t.k, undefined],
    { free: [0] },
  ),
  operator(
    'prepend',
    (t) => [t.k, t.j],
    (xs, t) => [t.k, t.j, ...xs],
    { free: [0, 1] },
  ),
  operator('defaultIfEmpty', none, (xs) => (xs.length ? xs : [undefined])),
  operator(
    'defaultIfEmpty',
    (t) => [t.k],
    (xs, t) => (xs.length ? xs : [t.k]),
    { free: [0] },
  ),
  operator(
    'zip',
    (t) => [t.direct(t.ys), t.direct(t.zs)],
    (xs, t) => zipped(xs, t.ys, t.zs),
    {
      bad: () => [[() => [1]], [() => [1], [1]], [[1], function* () {}], [undefined]],
    },
  ),
  // A string in the place of the callback is one more source.
  operator(
    'zip',
    (t) => [t.direct(t.ys), t.fn((a, b) => [b, a])],
    (xs, t) => zipped(t.ys, xs),
    { free: [1] },
  ),
  operator(
    'fallbackIfEmpty',
    (t) => [t.source(t.ys)],
    (xs, t) => (xs.length ? xs : t.ys),
    { bad: () => [['none']] },
  ),
  operator(
    'equiZip',
    (t) => [t.direct(t.ys), t.direct(t.zs)],
    (xs, t) => even(xs, t.ys, t.zs),
    notSources,
  ),
  // Inputs of one length are rare by chance, so this row makes them.
  operator(
    'equiZip',
    (t) => [t.direct([...t.ys, 0, 0, 0].slice(0, 3)), t.fn((a, b) => [b, a])],
    (xs, t) => even([...t.ys, 0, 0, 0].slice(0, 3), [...xs, 1, 1, 1].slice(0, 3)),
    { free: [1], on: (seq) => seq.append(1, 1, 1).take(3) },
  ),
  operator(
    'zipLongest',
    (t) => [t.direct(t.ys), t.direct(t.zs)],
    (xs, t) => padded(xs, t.ys, t.zs),
    notSources,
  ),
  operator(
    'zipLongest',
    (t) => [t.direct(t.ys), t.fn((a, b) => [b, a])],
    (xs, t) => padded(t.ys, xs),
    { free: [1] },
  ),
  operator(
    'interleave',
    (t) => [t.source(t.ys), t.source(t.zs)],
    (xs, { ys, zs }) =>
      longest(xs, ys, zs).flatMap((index) => [xs, ys, zs].flatMap((list) => list.slice(index, index + 1))),
  ),
  operator(
    'intersperse',
    (t) => [t.k],
    (xs, t) => xs.flatMap((x) => [t.k, x]).slice(1),
    { free: [0] },
  ),
  operator(
    'sortedMerge',
    (t) => [t.direct(t.ys), t.direct(t.zs)],
    (xs, t) => merged(ascending, xs, t.ys, t.zs),
    notSources,
  ),
  operator(
    'sortedMerge',
    (t) => [t.direct(t.ys), t.direct(t.zs), t.cmp],
    (xs, t) => merged(byMod3, xs, t.ys, t.zs),
    { free: [2] },
  ),
  operator(
    'insert',
    (t) => [t.source(t.ys), t.k],
    (xs, t) => (t.k > xs.length ? fail('RangeError') : xs.toSpliced(t.k, 0, ...t.ys)),
    { bad: () => [[[], -1], [[], 1.5], [[]]] },
  ),
  operator(
    'repeat',
    (t) => [t.k],
    (xs, t) => upTo(t.k).flatMap(() => xs),
    negativeOrFraction,
  ),
  operator(
    'repeat',
    none,
    (xs) =>
      upTo(9)
        .flatMap(() => xs)
        .slice(0, 9),
    { then: (seq) => seq.take(9) },
  ),
];
