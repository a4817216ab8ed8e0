import { Seq } from '../../lib';
import { describeInEachMode } from '../support/modes';
import { failureOf, thrown } from '../support/values';
import { inWorld } from '../support/world';
import { inLittleMemory, pullsFor } from './reading';

const listed = (...args) => args;

describeInEachMode('windows', () => {
  describe.each([
    ['window', (s) => s.window(4), 5, 97],
    ['window with gaps', (s) => s.window(2, 20), 22, 5],
    ['windowLeft', (s) => s.windowLeft(4), 5, 100],
    ['windowRight', (s) => s.windowRight(4), 2, 100],
    ['pairwise', (s) => s.pairwise(), 3, 99],
    ['lag', (s) => s.lag(3, listed), 2, 100],
    ['lead', (s) => s.lead(3, listed), 5, 100],
    ['tagFirstLast', (s) => s.tagFirstLast(listed), 3, 100],
    ['countDown', (s) => s.countDown(3, listed), 5, 100],
    ['movingAverage', (s) => s.movingAverage(4), 5, 97],
  ])('%s', (_, build, pulls, count) => {
    it('pulls only what the result needs', () => {
      expect(pullsFor(2, build)).toBe(pulls);
    });

    it('holds no more than its window', () => {
      expect(inLittleMemory(build)).toBe(count);
    });

    it('leaves an endless input endless', () => {
      expect(failureOf(() => build(Seq.infiniteSequence(0)).toArray())).toBe('ENDLESS');
    });
  });

  it.each([
    ['window', [], 0],
    ['movingAverage', [], 0],
    ['windowLeft', [], 3],
    ['windowRight', [], 3],
    ['lag', [listed], 3],
    ['lead', [listed], 3],
    ['countDown', [listed], 3],
  ])('%s grows with what it reads, up to the limit', (method, rest, count) => {
    const build = (s) => s[method](2 ** 40, ...rest);
    expect(build(Seq.of(1, 2, 3)).toArray()).toHaveLength(count);
    expect(failureOf(() => inLittleMemory(build))).toBe('LIMIT');
  });

  it.each(['window', 'windowLeft', 'windowRight'])('%s gives arrays that the caller may change', (method) => {
    const windows = Seq.range(0, 6)[method](3);
    expect([...windows.select((window) => window.splice(0))]).toEqual([...windows]);
  });

  it('makes the results at the end one at a time', () => {
    const world = inWorld((world) => Seq.of(1, 2, 3).countDown(5, world.fn(listed)).first());
    expect(world.log).toEqual(['call 1,2']);
  });

  it('takes a function as a fallback, and does not use it for an undefined item', () => {
    expect([...Seq.of(undefined, 1).lag(1, String, (_, earlier) => earlier)]).toEqual([String, undefined]);
    expect([...Seq.of(1, undefined).lead(1, String, (_, later) => later)]).toEqual([undefined, String]);
  });

  describe('movingAverage', () => {
    it.each([1e300, Infinity, -Infinity, NaN])('keeps no trace of %d, wherever it comes', (odd) => {
      for (let size = 1; size <= 5; size++) {
        for (let place = 0; place < 12; place++) {
          const values = Seq.range(0, 20).select((x) => (x === place ? odd : x));
          expect([...values.movingAverage(size)]).toEqual([
            ...values.window(size).select((w) => Seq.from(w).average()),
          ]);
        }
      }
    });

    it('adds bigints exactly', () => {
      const big = 10n ** 30n;
      expect([...Seq.of(big, 3n - big, null, big + 2n, -big).movingAverage(2)]).toEqual([1.5, 2.5, 1]);
    });

    it('refuses other types and mixed ones, even before a window is full', () => {
      for (const values of [['1'], [1, 2n], [1n, 2]]) {
        const error = thrown(() => Seq.from(values).movingAverage(5).toArray());
        expect(`${error}`).toMatch(/^TypeError: movingAverage: each value must be/);
      }
    });
  });
});

it.each([1, 2, 3, 4])('window gives arrays that the caller may change, in steps of %i', (step) => {
  const emptied = Seq.range(0, 9)
    .window(3, step)
    .select((window) => window.splice(0));
  const starts = [0, 1, 2, 3, 4, 5, 6].filter((start) => start % step === 0);
  expect(emptied.toArray()).toEqual(starts.map((start) => [start, start + 1, start + 2]));
});
