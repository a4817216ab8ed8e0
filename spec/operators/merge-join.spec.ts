import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Comparer, Equality, Seq } from '../../lib';
import { describeInEachMode } from '../support/modes';
import { failureOf, thrown } from '../support/values';
import { inWorld } from '../support/world';
import { inLittleMemory } from './reading';

const same = (x) => x;
const hashJoins = { inner: 'join', left: 'leftJoin', right: 'rightJoin', full: 'fullJoin' };
const kinds = Object.keys(hashJoins);
const merge = (outer, inner, kind?) => Seq.from(outer).mergeJoin(inner, same, same, { kind });
const backwards = (a, b) => Comparer.default(b.toLowerCase(), a.toLowerCase());

describe.each(
  [
    ['numbers', fc.constantFrom(NaN, -0, 0, 1, 2, 10, Infinity)],
    ['tuples', fc.tuple(fc.nat(1), fc.constantFrom(null, 'a', 'b'))],
    ['dates', fc.nat(4).map((time) => new Date(time))],
    ['text under a comparer', fc.constantFrom(...'aAbBcd'), backwards, Equality.ignoreCase],
  ].map(([title, keys, comparer, equality]) => ({ title, keys, comparer, equality })),
)('with $title as keys', ({ keys, comparer, equality }) => {
  /** Sorted rows, with those that have no key at any place. */
  const side = fc
    .tuple(fc.array(keys), fc.array(fc.tuple(fc.nat(9), fc.constantFrom(null, undefined)), { maxLength: 3 }))
    .map(([present, missing]) =>
      missing
        .reduce((all, [place, key]) => all.toSpliced(place, 0, key), Seq.from(present).order(comparer).toArray())
        .map((key, id) => ({ key, id })),
    );
  const key = (row) => row.key;
  const ids = (pairs) => pairs.select(([outer, inner]) => `${outer?.id} ${inner?.id}`).toArray();

  it.each(kinds)('%s gives the pairs of the hash join, in the order of the keys', (kind) => {
    const agrees = (outer, inner) => {
      const pairs = Seq.from(outer).mergeJoin(inner, key, key, { kind, comparer });
      const [given, expected] = [pairs, Seq.from(outer)[hashJoins[kind]](inner, key, key, equality)].map(ids);
      if (kind === 'inner' || kind === 'left') assert.deepEqual(given, expected);
      else assert.deepEqual(given.sort(), expected.sort());
      assert(
        pairs
          .select(([a, b]) => (a ?? b).key)
          .whereNotNull()
          .isOrdered(comparer),
      );
    };
    fc.assert(fc.property(side, side, agrees), { seed: 12, numRuns: 100 });
  });
});

describeInEachMode('reading', () => {
  it.each([
    ['inner', [1, 2, 3], [1, 1, 1], 1, [1, 1]],
    ['inner', [], [1, 2], 9, [1, 0]],
    ['inner', [1, 2, 3], [], 9, [1, 1]],
    ['inner', [1, 2, 3, 4], [1], 9, [2, 2]],
    ['inner', [1], [1, 2, 3, 4], 9, [2, 2]],
    ['left', [null, 1], [1, 2], 1, [1, 0]],
    ['left', [1, 2], [5, 6, 7], 9, [3, 1]],
    ['right', [5, 6, 7], [1, 2], 9, [1, 3]],
    ['full', [1], [2, 3, 4], 2, [2, 1]],
  ])('%s of %p and %p, for %i pairs, pulls %p times', (kind, outer, inner, count, pulls) => {
    const world = inWorld((world) =>
      merge(world.iterable(outer, 'outer'), world.iterable(inner, 'inner'), kind).take(count).toArray(),
    );
    expect([world.events('next outer').length, world.events('next inner').length]).toEqual(pulls);
  });
});

it.each(kinds)('%s refuses a key out of order on either side, and closes both', (kind) => {
  for (const [side, outer, inner] of [
    ['outer', [1, 3, null, 2, 4], [1, 9, 9]],
    ['inner', [1, 9, 9], [1, 3, null, 2, 4]],
  ]) {
    inWorld((world) => {
      expect(thrown(() => merge(world.iterator(outer), world.iterator(inner), kind).toArray())).toMatchObject({
        code: 'ASSERTION',
        message: `mergeJoin: each ${side} key must be in order after 3, got 2`,
      });
    });
  }
});

it('checks to its end each side whose items all come out, and no other', () => {
  const checking = (outer, inner) =>
    kinds.filter((kind) => {
      try {
        return merge(outer, inner, kind).count() < 0;
      } catch (error) {
        return error.code === 'ASSERTION';
      }
    });
  expect(checking([5, 2], [2])).toEqual(['left', 'full']);
  expect(checking([2], [5, 2])).toEqual(['right', 'full']);
});

it('refuses keys that have no order', () => {
  expect(() => merge([1], ['1']).toArray()).toThrow('mergeJoin: cannot order');
});

it.each(kinds)('%s holds the inner items of one key only', (kind) => {
  const eighth = (x) => x >> 3;
  expect(inLittleMemory((s) => s.mergeJoin(Seq.range(0, 100), eighth, eighth, { kind }))).toBe(12 * 64 + 16);
  expect(failureOf(() => inLittleMemory((s) => s.mergeJoin(Seq.repeat(0, 9), same, same, { kind })))).toBe('LIMIT');
});

it('takes endless inputs, and knows when its output is endless', () => {
  const [twos, threes] = [2, 3].map((step) => Seq.infiniteSequence(0, step));
  expect(merge(twos, threes).elementAt(2)).toEqual([12, 12]);
  expect(merge([1], Seq.repeat(1)).take(3).count()).toBe(3);
  for (const kind of ['inner', 'right']) expect(merge(twos, [4], kind).toArray()).toEqual([[4, 4]]);
  for (const kind of ['inner', 'left']) expect(merge([4], twos, kind).toArray()).toEqual([[4, 4]]);
  const endless = [merge(twos, threes), merge(twos, [], 'left'), merge([], twos, 'right'), merge([], twos, 'full')];
  for (const pairs of endless) expect(failureOf(() => pairs.toArray())).toBe('ENDLESS');
});
