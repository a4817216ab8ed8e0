import fc from 'fast-check';
import { Seq } from '../../lib';
import { describeInEachMode, inMode } from '../support/modes';
import { gen } from '../support/values';
import { World } from '../support/world';

const same = (x) => x;

/** An array of 0 to `length - 1`, and the positions that have been read from it. */
function watched(length) {
  const reads = [];
  const get = (target, key) => (typeof key === 'string' && /^\d+$/.test(key) ? (reads.push(+key), +key) : target[key]);
  return { seq: Seq.from(new Proxy(new Array(length), { get })), reads };
}

describeInEachMode('slicing an indexed source', () => {
  const cases = [
    ['count', (s) => s.count(), 1000, []],
    ['count after slicing', (s) => s.skip(1).skipLast(2).takeLast(500).reverse().append(1).count(), 501, []],
    ['last', (s) => s.last(), 999, [999]],
    ['elementAt', (s) => s.elementAt(700), 700, [700]],
    ['at', (s) => s.at(-3), 997, [997]],
    ['skip', (s) => [...s.skip(998)], [998, 999], [998, 999]],
    ['skip and take before a callback', (s) => s.skip(10).take(2).select(String).toArray(), ['10', '11'], [10, 11]],
    ['takeLast', (s) => [...s.takeLast(2)], [998, 999], [998, 999]],
    ['skipLast', (s) => s.skipLast(998).toArray(), [0, 1], [0, 1]],
    ['skipLast after takeLast', (s) => [...s.takeLast(900).skipLast(899)], [100], [100]],
    ['skipLast and last', (s) => s.skipLast(5).last(), 994, [994]],
    ['slice', (s) => s.slice(500, -498).toArray(), [500, 501], [500, 501]],
    ['single', (s) => s.skip(999).single(), 999, [999]],
    ['any', (s) => s.skipLast(999).any(), true, [0]],
  ];

  it.each(cases)('reads nothing of an array that is left out: %s', (_, query, result, positions) => {
    const { seq, reads } = watched(1000);
    expect(query(seq)).toEqual(result);
    expect(reads).toEqual(positions);
  });

  it('takes no walk over a range', () => {
    const huge = Seq.range(0, 2 ** 50);
    expect([huge.count(), huge.last(), huge.elementAt(2 ** 49)]).toEqual([2 ** 50, 2 ** 50 - 1, 2 ** 49]);
    expect([
      ...huge
        .skipLast(2 ** 49)
        .takeLast(2 ** 48)
        .take(1),
    ]).toEqual([2 ** 48]);
    expect(
      Seq.infiniteSequence(0, 2)
        .skip(2 ** 40)
        .select(same)
        .first(),
    ).toBe(2 ** 41);
  });

  it('agrees with Array.prototype.slice, for any row of slices', () => {
    const position = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.constantFrom(undefined, Infinity, -Infinity));
    const property = fc.property(
      fc.nat(12),
      fc.array(fc.tuple(position, position), { maxLength: 3 }),
      (length, slices) => {
        const items = [...Array(length).keys()];
        const sliced = (source) => slices.reduce((rest, [start, end]) => rest.slice(start, end), source);
        for (const source of [
          items,
          Int8Array.from(items),
          Seq.range(0, length),
          new Set(items),
          () => gen(...items),
        ]) {
          const seq = sliced(Seq.from(source));
          const results = [seq.toArray(), [...seq], seq.count(), seq.lastOrDefault()];
          expect(results).toEqual([sliced(items), sliced(items), sliced(items).length, sliced(items).at(-1)]);
        }
      },
    );
    fc.assert(property, { seed: 7, numRuns: 300 });
  });

  it('still calls the callbacks for the items that are left out', () => {
    const selector = jest.fn(same);
    const seq = Seq.of(1, 2, 3).select(selector);
    expect([seq.count(), seq.last(), seq.skip(2).first()]).toEqual([3, 3, 3]);
    expect(selector).toHaveBeenCalledTimes(9);
  });
});

it.each([
  ['an array', Seq.from([1, 2]), 2],
  ['a typed array', Seq.from(new Float64Array(3)), 3],
  ['a Set', Seq.from(new Set([1])), 1],
  ['a Map', Seq.from(new Map([[1, 2]])), 1],
  ['an empty Map', Seq.from(new Map()), 0],
  ['a projection', Seq.range(0, 5).select(same).index().orderBy(same).thenBy(same), 5],
  ['a concatenation', Seq.of(1).concat([2], Seq.range(0, 3)).prepend(0), 6],
  ['a zip', Seq.repeat(1).zip([1, 2], Seq.range(0, 9)), 2],
  ['chunks', Seq.range(0, 5).chunk(2), 3],
  ['a default', Seq.empty().defaultIfEmpty(), 1],
  ['part of an endless one', Seq.repeat(1).take(4), 4],
  ['a string, whose length is not in characters', Seq.from('😀'), undefined],
  ['a function', Seq.from(() => [1]), undefined],
  ['a concatenation with a filter', Seq.of(1).concat(Seq.of(1).where(same)), undefined],
  ['a zip with a generator', Seq.of(1).zip(gen(1)).append(1), undefined],
  ['part of an endless one, reversed', Seq.repeat(1).reverse().take(1), undefined],
  ['a function with a default', Seq.of(1).zip(gen()).defaultIfEmpty(), undefined],
  ['an endless one', Seq.repeat(1), undefined],
])('knows the length, or that it does not, of %s', (_, seq, length) => {
  expect(seq.tryGetNonEnumeratedCount()).toBe(length);
});

describe('sorting', () => {
  const COUNT = 20_000;
  const shuffled = Array.from({ length: COUNT }, (_, index) => (index * 7919) % COUNT);

  function comparisonsOf(query) {
    let comparisons = 0;
    const result = query(Seq.from(shuffled).order((a, b) => (comparisons++, a - b)));
    return { result, comparisons };
  }

  it.each([
    ['first', (s) => s.first(), 0],
    ['last', (s) => s.last(), COUNT - 1],
    ['a projection and first', (s) => s.thenBy(same).select(String).first(), '0'],
  ])('finds %s in one pass', (_, query, result) => {
    expect(comparisonsOf(query)).toEqual({ result, comparisons: COUNT - 1 });
  });

  it.each([
    ['take', (s) => s.take(3).toArray(), [0, 1, 2]],
    ['skip and take', (s) => [...s.skip(5).select(same).skip(1).take(2)], [6, 7]],
    ['take and skip', (s) => s.take(5).skipLast(3).toArray(), [0, 1]],
    ['elementAt', (s) => s.elementAt(9), 9],
    ['takeLast', (s) => s.thenBy(same).takeLast(2).toArray(), [COUNT - 2, COUNT - 1]],
  ])('does not sort all for %s', (_, query, expected) => {
    const { result, comparisons } = comparisonsOf(query);
    expect(result).toEqual(expected);
    expect(comparisons).toBeLessThan(1.05 * COUNT);
  });

  it('sorts all where something in between must see all', () => {
    const sorted = Seq.of(3, 1, 2, 5, 4).order();
    const selector = jest.fn(same);
    expect(sorted.select(selector).last()).toBe(5);
    expect(selector).toHaveBeenCalledTimes(5);
    expect(sorted.where((x) => x > 3).first()).toBe(4);
    expect(sorted.skipLast(1).last()).toBe(4);
    expect(sorted.skip(3).takeLast(1).toArray()).toEqual([5]);
    expect(Seq.range(0, 20).order().slice(-4, 18).toArray()).toEqual([16, 17]);
    expect(Seq.range(0, 20).order().skip(1).slice(-4, 17).toArray()).toEqual([16, 17]);
    expect(sorted.slice(-4, 3).toArray()).toEqual([2, 3]);
    expect(sorted.skipLast(2).take(2).toArray()).toEqual([1, 2]);
  });

  it('computes each key once, item by item, however few items are wanted', () => {
    for (const end of [(s) => s.toArray(), (s) => s.first()]) {
      const calls = [];
      const key = (name) => (x) => (calls.push(name + x), x);
      end(Seq.of(2, 3, 1).orderBy(key('a')).thenBy(key('b')));
      expect(calls).toEqual(['a2', 'b2', 'a3', 'b3', 'a1', 'b1']);
    }
  });

  it('is stable on every path', () => {
    const keys = fc.oneof(
      ...[
        fc.nat(5),
        fc.constantFrom(0, -0, 0.5, Infinity, -Infinity),
        fc.constantFrom('a', 'B', ''),
        fc.constantFrom(1, NaN, null, 2n),
      ].map((key) => fc.array(key, { maxLength: 200, size: 'max' })),
    );
    const rank = (key) => (key === null ? -3 : key !== key ? -2 : key === -Infinity ? -1 : key);
    const property = fc.property(keys, fc.nat(40), fc.nat(5), fc.constantFrom(1, -1), (keys, take, skip, sign) => {
      const compare = (a, b) => sign * (rank(keys[a]) < rank(keys[b]) ? -1 : rank(keys[a]) > rank(keys[b]) ? 1 : 0);
      const expected = [...keys.keys()].sort(compare);
      const sorted = Seq.range(0, keys.length)[sign > 0 ? 'orderBy' : 'orderByDescending']((index) => keys[index]);
      expect(sorted.toArray()).toEqual(expected);
      expect(sorted.skip(skip).take(take).toArray()).toEqual(expected.slice(skip, skip + take));
      expect(sorted.takeLast(take + 1).toArray()).toEqual(expected.slice(-take - 1));
      expect([sorted.firstOrDefault(), sorted.lastOrDefault()]).toEqual([expected[0], expected.at(-1)]);
    });
    fc.assert(property, { seed: 3, numRuns: 200 });
  });
});

it('gives the same results and calls on the short path, for up to three callbacks before any terminal', () => {
  const steps = [(s, f) => s.where(f((x, i) => (x + i) % 3)), (s, f) => s.select(f((x, i) => x * 2 + i))];
  const ends = ['any', 'all', 'count', 'sum', 'average', 'min', 'max'].flatMap((name) => [
    ...(name === 'all' ? [] : [(s) => s[name]()]),
    (s, f) => s[name](f((x) => x % 4)),
  ]);
  const chains = [0, 1, 2, 3].flatMap((length) => Seq.from(steps).cartesianPower(length).toArray());
  for (const [chain, end] of Seq.from(chains).cartesian(ends)) {
    const [short, plain] = ['short', 'interpreted'].map((mode) => {
      const world = new World();
      const f = (action) => world.fn(action);
      const build = () => chain.reduce((seq, step) => step(seq, f), Seq.from([5, 2, 8, 1, 4, 7, 9]));
      return [inMode(mode, () => end(build(), f)), world.log];
    });
    expect(short).toEqual(plain);
  }
});

it('reads nothing of an array while a chain is built, not even its length', () => {
  const read = [];
  const items = new Proxy([1, 2], { get: (target, key) => (read.push(key), target[key]) });
  const chain = Seq.from(items).where(Boolean).select(String);
  expect(read).toEqual([]);
  expect(chain.toArray()).toEqual(['1', '2']);
});
