import { Seq } from '../../lib';
import { failureOf } from '../support/values';
import { inWorld } from '../support/world';

it.each([
  ['atLeast', [0], true, 0],
  ['atLeast', [3], true, 3],
  ['atMost', [0], false, 1],
  ['atMost', [3], false, 4],
  ['atMost', [Infinity], true, 0],
  ['exactly', [3], false, 4],
  ['countBetween', [1, 3], false, 4],
  ['countBetween', [2, Infinity], true, 2],
])('%s(%p) is %p after %i of many items', (name, args, result, pulls) => {
  const world = inWorld((world) => expect(Seq.from(world.iterable(Array(9).fill(0)))[name](...args)).toBe(result));
  expect(world.events('next')).toHaveLength(pulls);
  expect(Seq.repeat(0)[name](...args)).toBe(result);
});

it('answers from a known length, but skips no callback', () => {
  expect(Seq.range(0, 2 ** 50).exactly(2 ** 50)).toBe(true);
  expect(inWorld((world) => Seq.of(1, 2, 3).select(world.fn(String)).atLeast(2)).log).toHaveLength(2);
});

describe.each([
  ['compareCount', -1, 1],
  ['collectionEqual', false, false],
])('%s', (name, ifShorter, ifLonger) => {
  it('reads only to the end of the shorter', () => {
    const pulls = (...sides) => {
      const world = inWorld((world) =>
        Seq.from(world.iterable(sides[0], 'own'))[name](world.iterable(sides[1], 'other')),
      );
      return ['own', 'other'].map((side) => world.events(`next ${side}`).length);
    };
    expect(pulls('ab', 'abcdef')).toEqual([3, 3]);
    expect(pulls('abcdef', 'ab')).toEqual([3, 3]);
  });

  it('takes one endless sequence, and refuses two', () => {
    const endless = Seq.repeat(1);
    expect([Seq.of(1)[name](endless), endless[name]([1])]).toEqual([ifShorter, ifLonger]);
    expect(failureOf(() => endless[name](endless))).toBe('ENDLESS');
  });
});

it('collectionEqual compares by value, and counts repeats', () => {
  expect(Seq.of([1], NaN, { a: 0 }, [1]).collectionEqual([{ a: 0 }, [1], [1], NaN])).toBe(true);
  expect(Seq.of([1], [1], [2]).collectionEqual([[2], [2], [1]])).toBe(false);
  const cycling = Seq.range(0, 5000).select((x) => x % 7);
  expect(cycling.collectionEqual(cycling.reverse())).toBe(true);
});
