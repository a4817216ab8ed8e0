import { isEven, mod3, none, num, operator, same } from '../row';
import { double, keyAndItems } from '../common';

const adjacentGroups = (xs, keyOf, classOf) =>
  xs.reduce((chunks, x) => {
    const last = chunks.at(-1);
    if (last && classOf(last.key) === classOf(keyOf(x))) last.items.push(x);
    else chunks.push({ key: keyOf(x), items: [x] });
    return chunks;
  }, []);

/** Cuts before each item but the first for which `starts(item, index)` holds. */
const cut = (xs, starts) => {
  const places = [...xs.keys()].filter((index) => index === 0 || starts(xs[index], index));
  return places.map((place, index) => xs.slice(place, places[index + 1]));
};

const batches = (xs, t) => cut(xs, (_, index) => index % (t.k + 1) === 0);
const cutAfter = (xs, ends) => cut(xs, (_, index) => ends(xs[index - 1]));
const between = (xs, isSeparator) => cutAfter(xs, isSeparator).map((chunk) => chunk.filter((x) => !isSeparator(x)));
const chunksOf = (xs, classOf) => cut(xs, (x, index) => classOf(x) !== classOf(xs[index - 1]));
const encoded = (xs, classOf) => chunksOf(xs, classOf).map((chunk) => [chunk[0], chunk.length]);
const rises = (a, b) => num(a) < num(b);
const starts = (x, index) => isEven(num(x) + index);
const length = (items) => items.length;

export const rows = [
  operator(
    'chunk',
    (t) => [t.k + 1],
    (xs, { k }) => xs.flatMap((_, index) => (index % (k + 1) ? [] : [xs.slice(index, index + k + 1)])),
    { bad: () => [[0], [-1], [1.5], []] },
  ),
  operator(
    'chunkBy',
    (t) => [t.fn(isEven)],
    (xs) => adjacentGroups(xs, isEven, same),
  ),
  operator(
    'chunkBy',
    (t) => [t.fn(same), t.eq],
    (xs) => adjacentGroups(xs, same, mod3),
  ),
  operator('batch', (t) => [t.k + 1], batches, { bad: () => [[0], [1.5], []] }),
  operator(
    'batch',
    (t) => [t.k + 1, t.fn(length)],
    (xs, t) => batches(xs, t).map(length),
  ),
  operator(
    'chunkWhile',
    (t) => [t.fn(rises)],
    (xs) => cut(xs, (x, index) => !rises(xs[index - 1], x)),
  ),
  operator(
    'segment',
    (t) => [t.fn(starts)],
    (xs) => cut(xs, starts),
  ),
  operator(
    'splitAfter',
    (t) => [t.fn(isEven)],
    (xs) => cutAfter(xs, isEven),
  ),
  operator(
    'split',
    (t) => [t.k],
    (xs, t) => between(xs, (x) => x === t.k),
    {
      free: [0],
      bad: () => [
        [0, null],
        [0, true],
        [0, 2],
        [0, { skipEmpty: 1 }],
        [0, { skipempty: true }],
      ],
    },
  ),
  operator(
    'split',
    (t) => [t.fn(isEven), { skipEmpty: false }],
    (xs) => between(xs, isEven),
    { free: [0] },
  ),
  operator(
    'split',
    (t) => [t.fn(isEven), { skipEmpty: true }],
    (xs) => between(xs, isEven).filter(length),
    { free: [0] },
  ),
  operator(
    'groupAdjacent',
    (t) => [t.fn(isEven)],
    (xs) => chunksOf(xs, isEven).map((items) => ({ key: isEven(items[0]), items })),
  ),
  operator(
    'groupAdjacent',
    (t) => [t.fn(same), t.eq],
    (xs) => chunksOf(xs, mod3).map((items) => ({ key: items[0], items })),
  ),
  operator(
    'groupAdjacent',
    (t) => [t.fn(mod3), t.fn(double)],
    (xs) => chunksOf(xs, mod3).map((chunk) => ({ key: mod3(chunk[0]), items: chunk.map(double) })),
  ),
  operator(
    'groupAdjacent',
    (t) => [t.fn(same), t.fn(keyAndItems), t.eq],
    (xs) => chunksOf(xs, mod3).map((chunk) => keyAndItems(chunk[0], chunk)),
  ),
  operator(
    'groupAdjacent',
    (t) => [t.fn(same), t.fn(double), t.fn(keyAndItems), t.eq],
    (xs) => chunksOf(xs, mod3).map((chunk) => keyAndItems(chunk[0], chunk.map(double))),
  ),
  operator('runLengthEncode', none, (xs) => encoded(xs, same)),
  operator(
    'runLengthEncode',
    (t) => [t.eq],
    (xs) => encoded(xs, mod3),
  ),
];
