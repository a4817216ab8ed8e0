import { Seq } from '../../lib';
import { describeInEachMode } from '../support/modes';
import { failureOf } from '../support/values';
import { inWorld } from '../support/world';
import { inLittleMemory, pullsFor } from './reading';

describeInEachMode('chunks', () => {
  describe.each([
    ['chunk', (s, n) => s.chunk(n), 8],
    ['batch', (s, n) => s.batch(n, String), 8],
    ['splitAfter', (s, n) => s.splitAfter((x) => x % n === n - 1), 8],
    ['split', (s, n) => s.split((x) => x % n === n - 1), 8],
    ['chunkWhile', (s, n) => s.chunkWhile((_, x) => x % n), 9],
    ['segment', (s, n) => s.segment((x) => x % n === 0), 9],
    ['groupAdjacent', (s, n) => s.groupAdjacent((x) => Math.floor(x / n)), 9],
  ])('%s', (_, build, pulls) => {
    it('gives a chunk as soon as its end is known', () => {
      expect(pullsFor(2, (s) => build(s, 4))).toBe(pulls);
    });

    it('holds one chunk', () => {
      expect(inLittleMemory((s) => build(s, 4))).toBe(25);
      expect(failureOf(() => inLittleMemory((s) => build(s, 20)))).toBe('LIMIT');
    });

    it('leaves an endless input endless', () => {
      expect(failureOf(() => build(Seq.infiniteSequence(0), 4).toArray())).toBe('ENDLESS');
    });
  });

  it('counts a chunk without holding it', () => {
    expect(inLittleMemory((s) => s.select(() => [1]).runLengthEncode())).toBe(1);
    expect(pullsFor(1, (s) => s.select((x) => x >> 2).runLengthEncode())).toBe(5);
  });

  it('is not disturbed by changes to a chunk that it gave', () => {
    const chunks = Seq.of(1, 2, 4, 5).chunkWhile((a, b) => b === a + 1);
    expect([...chunks.select((chunk) => chunk.splice(0))]).toEqual([
      [1, 2],
      [4, 5],
    ]);
  });

  it('does not test the first item in segment', () => {
    const world = inWorld((world) =>
      Seq.of(5, 6, 7)
        .segment(world.fn(() => true))
        .toArray(),
    );
    expect(world.log).toEqual(['call 6,1', 'call 7,2']);
  });

  it('passes on an undefined result of batch', () => {
    expect([...Seq.range(0, 3).batch(2, () => undefined)]).toStrictEqual([undefined, undefined]);
  });

  it.each([
    ['', []],
    [',', ['']],
    [',,', ['', '']],
    [',a,,b,', ['', 'a', '', 'b']],
  ])('splits %j with no empty last chunk', (text, parts) => {
    const split = (options?) => [...Seq.from(text).split(',', options)].map((chunk) => chunk.join(''));
    expect(split()).toEqual(parts);
    expect(split({ skipEmpty: undefined })).toEqual(parts);
    expect(split({ skipEmpty: true })).toEqual(parts.filter(Boolean));
  });

  it('finds a separator by the default equality', () => {
    for (const separator of [() => NaN, () => undefined, () => ({ a: [1] })]) {
      expect([...Seq.of(null, separator(), 2).split(separator())]).toEqual([[null], [2]]);
    }
  });

  it('gives the predicate of split the item alone', () => {
    expect(
      inWorld((world) =>
        Seq.of(5)
          .split(world.fn(() => false))
          .toArray(),
      ).log,
    ).toEqual(['call 5']);
  });

  it('reads the options of split at the call', () => {
    const options = { skipEmpty: true };
    const chunks = Seq.of(0, 1).split(0, options);
    options.skipEmpty = false;
    expect([...chunks]).toEqual([[1]]);
  });
});
