import { Seq } from '../../lib';
import { describeInEachMode } from '../support/modes';
import { failureOf } from '../support/values';
import { inWorld } from '../support/world';
import { inLittleMemory, pullsFor } from './reading';

const naturals = Seq.infiniteSequence(0);

describeInEachMode('slices', () => {
  it.each([
    ['takeUntil', 9, (s) => s.takeUntil((x) => x === 2), 3],
    ['skipUntil', 1, (s) => s.skipUntil((x) => x === 2), 4],
    ['skipLastWhile', 1, (s) => s.skipLastWhile((x) => x < 3), 4],
    ['exclude', 2, (s) => s.exclude(1, 3), 5],
  ])('%s pulls only what the result needs', (_, count, build, pulls) => {
    expect(pullsFor(count, build)).toBe(pulls);
  });

  it.each(['takeUntil', 'skipUntil'])('%s tests the item alone, and none after the match', (method) => {
    const seq = Seq.of(5, 6, 7);
    const world = inWorld((world) => seq[method](world.fn((x) => x === 6)).toArray());
    expect(world.log).toEqual(['call 5', 'call 6']);
  });

  it.each([
    ['takeLastWhile', 4],
    ['skipLastWhile', 96],
  ])('%s holds one chunk of matches', (method, count) => {
    expect(inLittleMemory((s) => s[method]((x) => x % 5))).toBe(count);
    expect(failureOf(() => inLittleMemory((s) => s[method](() => true)))).toBe('LIMIT');
  });

  it('knows which of them can end an endless input', () => {
    expect(naturals.takeUntil((x) => x === 1).toArray()).toEqual([0, 1]);
    expect(failureOf(() => naturals.skipLastWhile((x) => x % 2).toArray())).toBe('ENDLESS');
    expect(failureOf(() => naturals.takeLastWhile((x) => x % 2).first())).toBe('ENDLESS');
  });
});
