import { Comparer, Seq } from '../../lib';

const methods = [
  ['orderBy', 'order(comparer)', (seq, key) => seq.orderBy(key).toArray()],
  ['orderByDescending', 'orderDescending(comparer)', (seq, key) => seq.orderByDescending(key).toArray()],
  [
    'thenBy',
    'thenBy((x) => x, comparer)',
    (seq, key) =>
      seq
        .orderBy(() => 0)
        .thenBy(key)
        .toArray(),
  ],
  [
    'thenByDescending',
    'thenByDescending((x) => x, comparer)',
    (seq, key) =>
      seq
        .orderBy(() => 0)
        .thenByDescending(key)
        .toArray(),
  ],
  ['minBy', 'min(undefined, comparer)', (seq, key) => seq.minBy(key)],
  ['maxBy', 'max(undefined, comparer)', (seq, key) => seq.maxBy(key)],
  ['minima', 'minima((x) => x, comparer)', (seq, key) => seq.minima(key).toArray()],
  ['maxima', 'maxima((x) => x, comparer)', (seq, key) => seq.maxima(key).toArray()],
  ['rankBy', 'rank(comparer)', (seq, key) => seq.rankBy(key).toArray()],
  ['isOrderedBy', 'isOrdered(comparer)', (seq, key) => seq.isOrderedBy(key)],
  ['Comparer.by', 'order(comparer)', (seq, key) => seq.toArray().sort(Comparer.by(key))],
];
const comparers = [
  [[3, 1, 2], (a, b) => a - b],
  [[3n, 1n, 2n], (a, b) => Number(a - b)],
  [[{ age: 3 }, { age: 1 }], (a, b) => a.age - b.age],
  [[3, 3, 1], (a, b) => (a < b ? -1 : a > b ? 1 : 0)],
  [[3, 3, 1], (a, b) => (a > b ? 1 : -1)],
  [['c', 'a', 'b'], (a, b) => a.localeCompare(b)],
  [['c', 'a', 'b'], new Intl.Collator('en').compare],
  [[3, 1, 2], Comparer.default],
  [[Buffer.from('b'), Buffer.from('a')], Buffer.compare],
];
const keys = [
  [['10', '9', '1'], parseInt],
  [['0', '00', 'x', 'y', '1', '01', '-1'], parseInt],
  [['1', '0', '1'], (text, radix) => parseInt(text, radix)],
  [[0, 1, -1, 1, 0], (x, origin) => x - (origin ?? 0)],
  [[1, 2, 3, 4, 5, 6], (x, modulus) => x % (modulus ?? 2)],
  [[{ a: 2 }, { a: 1 }], JSON.stringify],
  [[1, 0, 1, -1], Math.max],
];

describe.each(methods)('%s', (method, instead, run) => {
  it('refuses a comparer as its key', () => {
    for (const [items, comparer] of comparers) {
      expect(() => run(Seq.from(items), comparer)).toThrow(TypeError);
      expect(() => run(Seq.from(items), comparer)).toThrow(`${method}: key must be a function of one item`);
      expect(() => run(Seq.from(items), comparer)).toThrow(`for a comparer, write ${instead}`);
    }
  });

  it('takes a key with an optional second parameter', () => {
    for (const [items, key] of keys) {
      expect(run(Seq.from(items), key)).toEqual(run(Seq.from(items), (item) => key(item)));
    }
  });

  it("passes on such a key's own error", () => {
    expect(() => run(Seq.of('{', '}'), JSON.parse)).toThrow(/JSON/);
  });
});

it('calls a key of two parameters once for each item, if its results are no comparisons', () => {
  const calls = [];
  Seq.of(5, 1, 1)
    .orderBy((x, scale) => (calls.push([x, scale]), x))
    .toArray();
  expect(calls).toEqual([
    [5, undefined],
    [1, undefined],
    [1, undefined],
  ]);
});

it('takes Math.max for a function of one item, as its type says', () => {
  expect(
    Seq.of(1, 3)
      .groupBy((x) => x % 2, Math.max)
      .first()
      .toArray(),
  ).toEqual([1, 3]);
  expect(Seq.of(-3, 2).max(Math.hypot)).toBe(3);
});
