import { ascending, isEven, mod3, operator } from '../row';

/** The chunks of `xs`, where `starts(index)` says whether an item other than the first begins one. */
function chunksOf(xs, starts) {
  const chunks = [];
  xs.forEach((x, index) => (index === 0 || starts(index) ? chunks.push([x]) : chunks.at(-1).push(x)));
  return chunks;
}

function split(xs, isSeparator) {
  const chunks = [[]];
  for (const x of xs) {
    if (isSeparator(x)) chunks.push([]);
    else chunks.at(-1).push(x);
  }
  return chunks.at(-1).length > 0 ? chunks : chunks.slice(0, -1);
}

const whole = { then: (chunks) => chunks.select((chunk) => chunk.toArray()) };
const inPart = { then: (chunks, t) => chunks.select((chunk) => chunk.take(t.j).toArray()) };
const keyed = { then: (chunks) => chunks.select((chunk) => [chunk.key, chunk.toArray()]) };

export const rows = [
  operator(
    'chunkLazy',
    (t) => [t.k + 1],
    (xs, t) => chunksOf(xs, (i) => i % (t.k + 1) === 0),
    { ...whole, bad: () => [[0], [1.5], [Infinity]] },
  ),
  operator(
    'chunkLazy',
    (t) => [t.k + 1],
    (xs, t) => chunksOf(xs, (i) => i % (t.k + 1) === 0).map((chunk) => chunk.slice(0, t.j)),
    inPart,
  ),
  operator(
    'chunkByLazy',
    (t) => [t.fn(isEven)],
    (xs) => chunksOf(xs, (i) => isEven(xs[i - 1]) !== isEven(xs[i])).map((chunk) => [isEven(chunk[0]), chunk]),
    keyed,
  ),
  operator(
    'chunkByLazy',
    (t) => [t.fn((x) => x), t.eq],
    (xs) => chunksOf(xs, (i) => mod3(xs[i - 1]) !== mod3(xs[i])).map((chunk) => [chunk[0], chunk]),
    keyed,
  ),
  operator(
    'chunkWhileLazy',
    (t) => [t.fn((a, b) => ascending(a, b) < 0)],
    (xs) => chunksOf(xs, (i) => ascending(xs[i - 1], xs[i]) >= 0),
    whole,
  ),
  operator(
    'splitLazy',
    (t) => [t.j],
    (xs, t) => split(xs, (x) => x === t.j),
    { ...whole, free: [0], bad: () => [null, true, { skipEmpty: 1 }, { skipempty: true }].map((bad) => [0, bad]) },
  ),
  operator(
    'splitLazy',
    (t) => [t.fn(isEven)],
    (xs, t) => split(xs, isEven).map((chunk) => chunk.slice(0, t.j)),
    { ...inPart, free: [0] },
  ),
  operator(
    'splitLazy',
    (t) => [t.fn(isEven), { skipEmpty: true }],
    (xs) => split(xs, isEven).filter((chunk) => chunk.length > 0),
    { ...whole, free: [0] },
  ),
];
