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

describeInEachMode('unbuffered runs', () => {
  describe.each(cases)('%s', (method, items, args, pulls) => {
    const runsOf = (source) => Seq.from(source)[method](...args);

    it('can be read whole, in part or not at all', () => {
      const read = (...counts) =>
        runsOf(items)
          .select((run, index) => run.take(counts[index]).toArray())
          .toArray();
      expect(read(9, 9, 9)).toEqual([[1, 2], [11, 12], [21]]);
      expect(read(1, 2, 0)).toEqual([[1], [11, 12], []]);
      expect(read(0, 0, 1)).toEqual([[], [], [21]]);
      expect(
        runsOf(items)
          .selectMany((run) => run)
          .toArray(),
      ).toEqual([1, 2, 11, 12, 21]);
    });

    it('reads no item that is not needed', () => {
      const pullsOf = (query) => inWorld((world) => query(runsOf(world.iterable(items)))).events('next').length;
      expect(pullsOf((runs) => runs.any())).toBe(1);
      expect(pullsOf((runs) => runs.select((run) => run.first()).first())).toBe(1);
      expect(pullsOf((runs) => runs.select((run) => run.toArray()).first())).toBe(pulls);
    });

    it('refuses a second read of a run', () => {
      const second = runsOf(items).select((run) => [run.first(), failureOf(() => run.first())]);
      expect(second.toArray()).toEqual([1, 11, 21].map((first) => [first, 'ALREADY_ENUMERATED']));
    });

    it('refuses a run once the outer sequence has moved on or ended, also in the middle of it', () => {
      const runs = runsOf(items)[Symbol.iterator]();
      const first = runs.next().value;
      const reader = first[Symbol.iterator]();
      reader.next();
      const second = runs.next().value;
      expect(thrown(() => reader.next())).toMatchObject({
        code: 'STALE_GROUP',
        message: expect.stringMatching(`^${method}: `),
      });
      expect(failureOf(() => first.toArray())).toBe('STALE_GROUP');
      expect(second.toArray()).toEqual([11, 12]);
      for (const late of [runsOf(items).first(), runsOf(items).last()]) {
        expect(failureOf(() => late.toArray())).toBe('STALE_GROUP');
      }
    });

    it('throws an error inside a run again when the user catches it and goes on', () => {
      inWorld(
        (world) => {
          const caught = [];
          const error = thrown(() =>
            runsOf(world.iterable(items)).forEach((run) => caught.push(thrown(() => run.toArray()))),
          );
          expect(error).toBeInstanceOf(Fault);
          expect(caught).toEqual([error]);
        },
        (index) => index === 2,
      );
    });

    it('goes on after an error of whoever reads a run', () => {
      const failures = runsOf(items).select((run) =>
        thrown(() =>
          run.forEach((x) => {
            throw x;
          }),
        ),
      );
      expect(failures.toArray()).toEqual([1, 11, 21]);
    });

    it('is known to be endless if its source is', () => {
      expect(failureOf(() => runsOf(Seq.repeat(1)).toArray())).toBe('ENDLESS');
    });
  });

  it('does not go on past an item on which its callback threw', () => {
    inWorld((world) => {
      const runs = Seq.from(world.iterable(['1', '{', '1'])).chunkByLazy(JSON.parse);
      expect(failureOf(() => runs.forEach((run) => thrown(() => run.toArray())))).toBe('SyntaxError');
    });
  });

  it('reads a part of an endless run', () => {
    const runs = Seq.infiniteSequence(1).splitLazy(0);
    expect(runs.select((run) => run.take(3).toArray()).first()).toEqual([1, 2, 3]);
  });

  it('reads all of a finite run of an endless source', () => {
    expect(
      Seq.infiniteSequence(1)
        .chunkLazy(2)
        .select((run) => run.sum())
        .take(2)
        .toArray(),
    ).toEqual([3, 7]);
  });

  it('keeps the key of a run that is stale', () => {
    expect(
      Seq.of(1, 1, undefined)
        .chunkByLazy((x) => x)
        .toArray()
        .map((run) => run.key),
    ).toEqual([1, undefined]);
  });

  it('neither looks finished nor repeats the signal after a budget of pulls has run out', () => {
    const runs = Seq.infiniteSequence(1).splitLazy(0)[Symbol.iterator]();
    const run = runs.next().value;
    expect(thrown(() => withBudget(10, () => run.elementAt(1000)))).toBe(GIVE_UP);
    expect(failureOf(() => runs.next())).toBe('DISPOSED');
  });
});
