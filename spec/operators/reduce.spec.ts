import { Seq } from '../../lib';
import { limits } from '../../lib/collections/limits';
import { withSettings } from '../support/modes';
import { failureOf } from '../support/values';
import { inWorld } from '../support/world';

const add = (a, b) => a + b;

it('stops aggregateWhile at the first total that is refused', () => {
  const world = inWorld((world) => {
    expect(
      Seq.from(world.iterable([1, 2, 3, -9])).aggregateWhile(
        add,
        world.fn((total) => total < 5),
      ),
    ).toBe(3);
  });
  expect(world.log.join()).toBe('open a,next a,next a,call 3,next a,call 6,return a');
});

it('gives the seed where no total is accepted', () => {
  expect(Seq.of(1).aggregateWhile(7, add, () => false)).toBe(7);
  expect(Seq.of(7, 1).aggregateWhile(add, () => false)).toBe(7);
});

it('takes undefined for a seed of aggregateRight', () => {
  expect(Seq.of(1, 2).aggregateRight(undefined, (item, rest) => [item, rest])).toEqual([1, [2, undefined]]);
});

it('takes a null key for the least, as sorting does', () => {
  const seq = Seq.of({ k: 1 }, { k: null }, {});
  expect(seq.minima((x) => x.k).toArray()).toEqual([{ k: null }, {}]);
  expect(seq.maxima((x) => x.k).toArray()).toEqual([{ k: 1 }]);
});

it('holds only the items that are tied for the lead', () => {
  expect(
    withSettings(limits, { items: 2 }, () =>
      Seq.range(0, 100)
        .maxima((x) => x >> 1)
        .toArray(),
    ),
  ).toEqual([98, 99]);
});

it('refuses an endless sequence that it needs all of', () => {
  expect(failureOf(() => Seq.repeat(1).aggregateRight(add))).toBe('ENDLESS');
  expect(failureOf(() => Seq.repeat(1).minima(Number).first())).toBe('ENDLESS');
});

it('sums and averages bigints', () => {
  expect([Seq.of(2n ** 64n, null, 1n).sum(), Seq.of(1n, 2n).average(), Seq.empty().sum()]).toEqual([
    2n ** 64n + 1n,
    1.5,
    0,
  ]);
});
