import { Equality, Seq } from '../../lib';
import { describeInEachMode } from '../support/modes';
import { failureOf, thrown } from '../support/values';
import { inWorld } from '../support/world';
import { pullsFor } from './reading';

const add = (a, b) => a + b;
const listed = (...args) => args;

describeInEachMode('running totals', () => {
  describe.each([
    ['scan', (s) => s.scan(add), 3],
    ['scan with a seed', (s) => s.scan(0, add), 2],
    ['accumulate', (s) => s.accumulate(0, add), 3],
    ['cumulativeSum', (s) => s.cumulativeSum(), 3],
    ['preScan', (s) => s.preScan(add, 0), 3],
    ['scanBy', (s) => s.scanBy(Boolean, Number, add), 3],
    ['indexBy', (s) => s.indexBy(Boolean), 3],
  ])('%s', (_, build, pulls) => {
    it('pulls only what the result needs', () => {
      expect(pullsFor(3, build)).toBe(pulls);
    });

    it('leaves an endless input endless', () => {
      expect(failureOf(() => build(Seq.infiniteSequence(0)).toArray())).toBe('ENDLESS');
    });
  });

  it('gives the seed of scan before it opens the source', () => {
    expect(
      inWorld((world) =>
        Seq.from(world.iterable([1]))
          .scan(0, add)
          .first(),
      ).log,
    ).toEqual([]);
  });

  it('takes undefined, a function and an array as seeds', () => {
    for (const seed of [undefined, String, [1, 2]]) {
      expect([...Seq.of(1).scan(seed, listed)]).toEqual([seed, [seed, 1]]);
      expect([...Seq.of(1).accumulate(seed, listed)]).toEqual([[seed, 1]]);
      expect([...Seq.of(1).scanRight(seed, listed)]).toEqual([[1, seed], seed]);
    }
  });

  it('never folds the last item in preScan', () => {
    expect(inWorld((world) => Seq.of(1, 2, 3).preScan(world.fn(add), 0).toArray()).log).toEqual([
      'call 0,1',
      'call 1,2',
    ]);
  });

  it('refuses an endless input in scanRight', () => {
    expect(failureOf(() => Seq.repeat(1).scanRight(add).first())).toBe('ENDLESS');
  });

  it('seeds a key once, even while its state is undefined', () => {
    const seed = jest.fn();
    Seq.of([1], [1], [2])
      .scanBy(
        (x) => x,
        seed,
        () => undefined,
      )
      .toArray();
    expect(seed.mock.calls).toEqual([[[1]], [[2]]]);
  });

  it("gives each item's own key", () => {
    expect([...Seq.of('a', 'A').indexBy(String, Equality.ignoreCase)]).toEqual([
      ['a', 0],
      ['A', 1],
    ]);
  });

  it('follows the rules of sum in cumulativeSum', () => {
    expect([...Seq.of(null, 1n, undefined, 2n).cumulativeSum()]).toEqual([0, 1n, 1n, 3n]);
    for (const values of [['1'], [1, 2n], [1n, 2]]) {
      expect(`${thrown(() => Seq.from(values).cumulativeSum().count())}`).toMatch(/^TypeError: cumulativeSum: each/);
    }
  });

  it('counts the seed in a known length', () => {
    const s = Seq.of(1, 2);
    const scans = [s.scan(add), s.scan(0, add), s.accumulate(0, add), s.scanRight(add), s.scanRight(0, add)];
    expect(scans.map((scan) => scan.tryGetNonEnumeratedCount())).toEqual([2, 3, 2, 2, 3]);
  });
});
