import { Seq } from '../../lib';
import { describeInEachMode } from '../support/modes';
import { failureOf } from '../support/values';
import { inWorld } from '../support/world';
import { pullsFor } from './reading';

const naturals = Seq.infiniteSequence(0);
const same = (x) => x;

describeInEachMode('filters', () => {
  it.each([
    ['compress', 2, (s) => s.compress([0, 1, 0, 1, 1]), 4],
    ['takeEvery', 2, (s) => s.takeEvery(3), 4],
    ['distinctUntilChanged', 2, (s) => s.distinctUntilChanged((x) => x >> 2), 5],
  ])('%s pulls only what the result needs', (_, count, build, pulls) => {
    expect(pullsFor(count, build)).toBe(pulls);
  });

  it('keeps falsy items in whereNotNull', () => {
    expect([...Seq.of(0, null, '', undefined, false, NaN).whereNotNull()]).toEqual([0, '', false, NaN]);
  });

  it('opens the flags of compress only for an item', () => {
    expect(
      inWorld((world) =>
        Seq.empty()
          .compress(world.iterable([true]))
          .toArray(),
      ).log,
    ).toEqual([]);
  });

  it('compares neighbours by value, and with the last item that was kept', () => {
    expect([...Seq.of([1], [1], NaN, NaN, null, undefined).distinctUntilChanged()]).toEqual([
      [1],
      NaN,
      null,
      undefined,
    ]);
    const near = { equals: (a, b) => Math.abs(a - b) < 2, hash: () => 0 };
    expect([...Seq.range(0, 5).distinctUntilChanged(near)]).toEqual([0, 2, 4]);
  });

  it('knows when compress can end an endless input', () => {
    expect(naturals.compress([0, 1]).toArray()).toEqual([1]);
    expect(Seq.of(1).compress(Seq.repeat(true)).toArray()).toEqual([1]);
    expect(failureOf(() => naturals.compress(Seq.repeat(true)).toArray())).toBe('ENDLESS');
  });

  it('knows the length of takeEvery', () => {
    expect([0, 6, 7].map((n) => Seq.range(0, n).takeEvery(3).tryGetNonEnumeratedCount())).toEqual([0, 2, 3]);
  });
});

it('tells types apart in ofType and cast', () => {
  const date = new Date();
  const items = Seq.of(1, 'a', null, undefined, date, same);
  expect(['object', 'undefined', 'function', String, Date, Object].map((type) => items.ofType(type).toArray())).toEqual(
    [[date], [undefined], [same], ['a'], [date], [1, 'a', date, same]],
  );
  expect(Seq.of('a', null).cast('string').toArray()).toEqual(['a', null]);
  expect(failureOf(() => Seq.of(null).cast(Boolean).count())).toBe('TypeError');
});
