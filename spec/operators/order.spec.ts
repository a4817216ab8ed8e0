import fc from 'fast-check';
import { Seq } from '../../lib';
import { limits } from '../../lib/collections/limits';
import { withSettings } from '../support/modes';
import { failureOf, gen } from '../support/values';
import { inWorld } from '../support/world';

const endless = Seq.infiniteSequence(0);
const pulls = (items, run) => inWorld((world) => run(Seq.from(world.iterable(items)))).events('next').length;

it('stops at the item that settles the order', () => {
  expect(pulls([1, 2, 1, 0], (seq) => seq.isOrdered())).toBe(3);
  expect(pulls([2, 1, 0], (seq) => seq.isOrderedBy(Number))).toBe(2);
  expect(pulls([2, 1, 1, 3, 4], (seq) => seq.sortDirection())).toBe(4);
  expect(endless.isOrderedBy((x) => x % 5)).toBe(false);
});

it('ranks by the default order, where NaN equals NaN and null is the least', () => {
  expect(Seq.of(NaN, 1, null, NaN, undefined).rank().toArray()).toEqual([2, 1, 3, 2, 3]);
  expect(
    Seq.range(0, 100)
      .rankBy((x) => x >> 1)
      .toArray(),
  ).toEqual(Array.from({ length: 100 }, (_, x) => 50 - (x >> 1)));
});

it('reads a sequence that is a key once', () => {
  const key = (x) => Seq.from(gen(x));
  expect(Seq.of(1, 2, 3).isOrderedBy(key)).toBe(true);
  expect(Seq.of(1, 2, 3).rankBy(key).toArray()).toEqual([3, 2, 1]);
  expect(Seq.of(3, 2, 3).maxima(key).toArray()).toEqual([3, 3]);
});

describe('randomSubset', () => {
  it('gives each ordered sample equally often, over all draws', () => {
    const draws = Seq.of(0, 1 / 3, 2 / 3).cartesian([0, 0.25, 0.5, 0.75], [0, 0.5], [0]);
    const samples = draws.select((row) =>
      Seq.range(0, 4)
        .randomSubset(2, () => row.shift() + 0.01)
        .join(''),
    );
    expect(
      samples
        .countBy(String)
        .select(([, count]) => count)
        .toArray(),
    ).toEqual(Array(12).fill(2));
  });

  it('holds no more than the sample', () => {
    expect(withSettings(limits, { items: 3 }, () => Seq.range(0, 1000).randomSubset(3).toArray())).toHaveLength(3);
  });

  it('throws where there are too few items', () => {
    expect(() =>
      Seq.of(1)
        .randomSubset(2 ** 40)
        .first(),
    ).toThrow(/^randomSubset: size must be at most 1,/);
  });

  it('reads nothing for an empty sample', () => {
    expect(endless.randomSubset(0).toArray()).toEqual([]);
  });
});

it('refuses to rank or sample an endless sequence', () => {
  for (const seq of [endless.rank(), endless.randomSubset(1)]) expect(failureOf(() => seq.first())).toBe('ENDLESS');
});

it('shuffles into every order about equally often', () => {
  let seed = 1;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const counts = Seq.range(0, 6000).countBy(() => Seq.from('abc').shuffle(random).join(''));
  expect(counts.select(([, count]) => Math.round(count / 250)).toArray()).toEqual([4, 4, 4, 4, 4, 4]);
});

it('sorts long input on several keys of any plain kind as a stable sort with a comparer does', () => {
  const column = fc.record({
    keys: fc.constantFrom(
      (n) => n % 3,
      (n) => n % 50,
      (n) => (n % 7) / 2 - 1,
      (n) => n * 1e4,
      (n) => `k${n % 4}`,
      String,
      (n) => (n % 2 ? 0 : -0),
    ),
    sign: fc.constantFrom(1, -1),
  });
  const seeds = fc.array(fc.tuple(fc.nat(999), fc.nat(999), fc.nat(999)), {
    minLength: 60,
    maxLength: 400,
    size: 'max',
  });
  const property = fc.property(seeds, fc.array(column, { minLength: 1, maxLength: 3 }), (seeds, columns) => {
    const keyOf = (level) => (position) => columns[level].keys(seeds[position][level]);
    const compare = (a, b) =>
      columns.reduce(
        (order, { sign }, level) =>
          order || sign * (Number(keyOf(level)(a) > keyOf(level)(b)) - Number(keyOf(level)(a) < keyOf(level)(b))),
        0,
      );
    const sorted = columns.reduce(
      (seq, { sign }, level) => seq[`${level ? 'then' : 'order'}By${sign < 0 ? 'Descending' : ''}`](keyOf(level)),
      Seq.range(0, seeds.length),
    );
    expect(sorted.toArray()).toEqual([...seeds.keys()].sort(compare));
  });
  fc.assert(property, { seed: 11, numRuns: 150 });
});

it('picks for take, takeLast, first and last what the full sort has there, whatever the numbers', () => {
  const key = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.constantFrom(NaN, null, Infinity, -Infinity, -0, 0.5, 2n));
  const method = fc.constantFrom('orderBy', 'orderByDescending');
  const comparer = fc.constantFrom(undefined, (a, b) => (Number(b) % 3 || 0) - (Number(a) % 3 || 0));
  const keys = fc.array(key, { minLength: 1, maxLength: 40, size: 'max' });
  const property = fc.property(keys, method, comparer, fc.integer({ min: 1, max: 5 }), (keys, method, comparer, k) => {
    const sorted = Seq.range(0, keys.length)[method]((position) => keys[position], comparer);
    const all = sorted.toArray();
    expect([[...sorted.take(k)], [...sorted.takeLast(k)]]).toEqual([all.slice(0, k), all.slice(-k)]);
    expect([sorted.first(), sorted.last()]).toEqual([all[0], all.at(-1)]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
