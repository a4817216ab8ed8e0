import { Seq } from '../../lib';
import { withBudget } from '../../lib/engine';
import { GIVE_UP } from '../../lib/engine/protocol';
import { describeInEachMode } from '../support/modes';
import { failureOf, thrown } from '../support/values';
import { Fault, inWorld } from '../support/world';

/** Each cuts its items into [1, 2], [11, 12] and [21]. `pulls` is what it takes to read the first of those. */
const cases = [
  ['chunkLazy', [1, 2, 11, 12, 21], [2], 2],
  ['chunkByLazy', [1, 2, 11, 12, 21], [(x) => [Math.floor(x / 10)]], 3],
  ['chunkWhileLazy', [1, 2, 11, 12, 21], [(a, b) => b === a + 1], 3],
  ['splitLazy', [1, 2, [0], 11, 12, [0], 21], [[0]], 3],
];

describeInEachMode('unbuffered chunks', () => {
  describe.each(cases)('%s', (method, items, args, pulls) => {
    const chunksOf = (source) => Seq.from(source)[method](...args);

    it('can be read whole, in part or not at all', () => {
      const read = (...counts) =>
        chunksOf(items)
          .select((chunk, index) => chunk.take(counts[index]).toArray())
          .toArray();
      expect(read(9, 9, 9)).toEqual([[1, 2], [11, 12], [21]]);
      expect(read(1, 2, 0)).toEqual([[1], [11, 12], []]);
      expect(read(0, 0, 1)).toEqual([[], [], [21]]);
      expect(
        chunksOf(items)
          .selectMany((chunk) => chunk)
          .toArray(),
      ).toEqual([1, 2, 11, 12, 21]);
    });

    it('reads no item that is not needed', () => {
      const pullsOf = (query) => inWorld((world) => query(chunksOf(world.iterable(items)))).events('next').length;
      expect(pullsOf((chunks) => chunks.any())).toBe(1);
      expect(pullsOf((chunks) => chunks.select((chunk) => chunk.first()).first())).toBe(1);
      expect(pullsOf((chunks) => chunks.select((chunk) => chunk.toArray()).first())).toBe(pulls);
    });

    it('refuses a second read of a chunk', () => {
      const second = chunksOf(items).select((chunk) => [chunk.first(), failureOf(() => chunk.first())]);
      expect(second.toArray()).toEqual([1, 11, 21].map((first) => [first, 'ALREADY_ENUMERATED']));
    });

    it('refuses a chunk once the outer sequence has moved on or ended, also in the middle of it', () => {
      const chunks = chunksOf(items)[Symbol.iterator]();
      const first = chunks.next().value;
      const reader = first[Symbol.iterator]();
      reader.next();
      const second = chunks.next().value;
      expect(thrown(() => reader.next())).toMatchObject({
        code: 'STALE_GROUP',
        message: expect.stringMatching(`^${method}: `),
      });
      expect(failureOf(() => first.toArray())).toBe('STALE_GROUP');
      expect(second.toArray()).toEqual([11, 12]);
      for (const late of [chunksOf(items).first(), chunksOf(items).last()]) {
        expect(failureOf(() => late.toArray())).toBe('STALE_GROUP');
      }
    });

    it('throws an error inside a chunk again when the user catches it and goes on', () => {
      inWorld(
        (world) => {
          const caught = [];
          const error = thrown(() =>
            chunksOf(world.iterable(items)).forEach((chunk) => caught.push(thrown(() => chunk.toArray()))),
          );
          expect(error).toBeInstanceOf(Fault);
          expect(caught).toEqual([error]);
        },
        (index) => index === 2,
      );
    });

    it('goes on after an error of whoever reads a chunk', () => {
      const failures = chunksOf(items).select((chunk) =>
        thrown(() =>
          chunk.forEach((x) => {
            throw x;
          }),
        ),
      );
      expect(failures.toArray()).toEqual([1, 11, 21]);
    });

    it('is known to be endless if its source is', () => {
      expect(failureOf(() => chunksOf(Seq.repeat(1)).toArray())).toBe('ENDLESS');
    });
  });

  it('does not go on past an item on which its callback threw', () => {
    inWorld((world) => {
      const chunks = Seq.from(world.iterable(['1', '{', '1'])).chunkByLazy(JSON.parse);
      expect(failureOf(() => chunks.forEach((chunk) => thrown(() => chunk.toArray())))).toBe('SyntaxError');
    });
  });

  it('reads a part of an endless chunk', () => {
    const chunks = Seq.infiniteSequence(1).splitLazy(0);
    expect(chunks.select((chunk) => chunk.take(3).toArray()).first()).toEqual([1, 2, 3]);
  });

  it('reads all of a finite chunk of an endless source', () => {
    expect(
      Seq.infiniteSequence(1)
        .chunkLazy(2)
        .select((chunk) => chunk.sum())
        .take(2)
        .toArray(),
    ).toEqual([3, 7]);
  });

  it('keeps the key of a chunk that is stale', () => {
    expect(
      Seq.of(1, 1, undefined)
        .chunkByLazy((x) => x)
        .toArray()
        .map((chunk) => chunk.key),
    ).toEqual([1, undefined]);
  });

  it('neither looks finished nor repeats the signal after a budget of pulls has run out', () => {
    const chunks = Seq.infiniteSequence(1).splitLazy(0)[Symbol.iterator]();
    const chunk = chunks.next().value;
    expect(thrown(() => withBudget(10, () => chunk.elementAt(1000)))).toBe(GIVE_UP);
    expect(failureOf(() => chunks.next())).toBe('DISPOSED');
  });
});
