import { Seq } from '../../lib';
import { limits } from '../../lib/collections/limits';
import { withSettings } from '../support/modes';
import { failureOf } from '../support/values';
import { inWorld } from '../support/world';

const endless = Seq.infiniteSequence(0);
const pulls = (items, run) => inWorld((world) => run(Seq.from(world.iterable(items)))).events('next').length;

it('agrees with the search of strings on all short words of two letters', () => {
  const words = (longest) =>
    Seq.range(0, longest + 1)
      .selectMany((size) => Seq.from('ab').cartesianPower(size))
      .select((word) => word.join(''));
  const wrong = words(8)
    .cartesian(words(4))
    .where(([text, needle]) => {
      const seq = Seq.from(text);
      const places = Array.from(text.matchAll(needle), (match) => match.index);
      return (
        seq.indexesOfSequence(needle).join() !== places.join() ||
        seq.indexOfSequence(needle) !== text.indexOf(needle) ||
        seq.startsWith(needle) !== text.startsWith(needle) ||
        seq.endsWith(needle) !== text.endsWith(needle)
      );
    });
  expect(wrong.toArray()).toEqual([]);
});

it.each(['containsSequence', 'indexOfSequence', 'endsWith'])(
  '%s tests O(n + m) pairs on a long stretch of one value',
  (name) => {
    let calls = 0;
    const counting = { equals: (a, b) => (calls++, a === b), hash: () => 0 };
    const found = Seq.repeat(0, 10_000).append(1)[name](Seq.repeat(0, 500).append(1), counting);
    expect(found).toBe(name === 'indexOfSequence' ? 9500 : true);
    expect(calls).toBeLessThanOrEqual(2 * (10_001 + 501));
  },
);

it('holds no more than the needle', () => {
  withSettings(limits, { items: 2 }, () => {
    expect(Seq.range(0, 100).indexOfSequence([98, 99])).toBe(98);
    expect(Seq.range(0, 100).endsWith([98, 99])).toBe(true);
  });
});

it('reads up to the item that decides', () => {
  const items = [1, 2, 3, 2, 3];
  expect(pulls(items, (seq) => seq.indexOf(2))).toBe(2);
  expect(pulls(items, (seq) => seq.containsSequence([2, 3]))).toBe(3);
  expect(pulls(items, (seq) => seq.indexesOfSequence([2, 3]).first())).toBe(3);
  expect(pulls(items, (seq) => seq.startsWith([1, 2]))).toBe(2);
  expect(pulls(items, (seq) => seq.startsWith([1, 9, 3]))).toBe(2);
  expect(pulls(items, (seq) => Seq.of(1, 9).startsWith(seq))).toBe(2);
  for (const name of ['startsWith', 'endsWith', 'containsSequence', 'indexOfSequence']) {
    expect(pulls(items, (seq) => seq[name]([]))).toBe(0);
  }
});

it('compares by value', () => {
  expect(Seq.of([1], [NaN], [NaN]).indexOf([NaN])).toBe(1);
  expect(Seq.of([1], [2]).containsSequence([[2]])).toBe(true);
});

it('searches an endless sequence from the front only, and for no endless needle', () => {
  expect(endless.indexOfSequence([5, 6])).toBe(5);
  expect(Seq.of(0, 1).startsWith(endless)).toBe(false);
  for (const run of [
    () => endless.lastIndexOf(1),
    () => endless.endsWith([1]),
    () => Seq.of(1).containsSequence(endless),
  ]) {
    expect(failureOf(run)).toBe('ENDLESS');
  }
});
