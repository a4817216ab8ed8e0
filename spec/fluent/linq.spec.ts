/** Rules that hold across the families of System.Linq, for items and arguments that the table does not reach. */
import { Equality, Seq } from '../../lib';
import { gen, plain } from '../support/values';

const same = (x) => x;

describe('absent values', () => {
  it.each([undefined, null, 0, '', false])('%p is an ordinary item, key, seed and fallback', (value) => {
    const seq = Seq.from(() => gen(value));
    expect([seq.first(), seq.last(), seq.single(), seq.elementAtOrDefault(0, 9), seq.firstOrDefault(9)]).toEqual(
      Array(5).fill(value),
    );
    expect([
      Seq.empty().firstOrDefault(value),
      Seq.empty().aggregate(value, same),
      Seq.empty().reduce(same, value),
    ]).toEqual(Array(3).fill(value));
    expect(plain(seq.concat(seq).chunkBy(same))).toEqual([{ key: value, items: [value, value] }]);
    expect(plain(seq.aggregateBy(same, value, same))).toEqual([[value, value]]);
    expect(seq.toLookup(same).has(value)).toBe(true);
  });

  it('never reach the equality of a join', () => {
    const words = Seq.of('a', null, undefined);
    const byLength = Equality.by((word) => word.length);
    expect(words.fullJoin(words, same, same, (a, b) => `${a} ${b}`, byLength).join()).toBe(
      'a a,null undefined,undefined undefined,undefined null,undefined undefined',
    );
  });
});

it('takes undefined for an optional argument that is left out', () => {
  const words = Seq.of('a', 'A');
  expect(plain(words.groupBy(same, undefined, undefined, Equality.ignoreCase))).toEqual([
    { key: 'a', items: ['a', 'A'] },
  ]);
  expect(words.groupBy(same, undefined, (key) => key, undefined).toArray()).toEqual(['a', 'A']);
  expect(words.zip([1], undefined).toArray()).toEqual([['a', 1]]);
  expect(words.firstOrDefault(undefined, 'z')).toBe('a');
});

it('holds only what it has read, however large the count', () => {
  const three = Seq.from(() => gen(1, 2, 3));
  expect(
    [
      three.takeLast(2 ** 31),
      three.takeLast(Infinity),
      three.skipLast(2 ** 31),
      three.chunk(2 ** 31),
      three.order().take(2 ** 40),
    ].map(plain),
  ).toEqual([[1, 2, 3], [1, 2, 3], [], [[1, 2, 3]], [1, 2, 3]]);
});

it('takes Infinity for no limit, and an equality that undefined follows', () => {
  expect([Seq.of(1).drop(Infinity).count(), Seq.repeat(1, Infinity).take(2).count()]).toEqual([0, 2]);
  expect(Seq.of('a', 'A').groupBy(same, Equality.ignoreCase, undefined).count()).toBe(1);
});

it.each(
  'first last single any all count sum average min max minBy orderBy distinctBy groupBy countBy chunkBy toDictionary toLookup takeUntil'.split(
    ' ',
  ),
)('gives the callback of %s the item alone, as .NET does', (name) => {
  const calls = [];
  plain(Seq.of(7)[name]((...args) => calls.push(args)));
  expect(calls).toEqual([[7]]);
});
