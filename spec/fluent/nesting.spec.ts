import { Seq } from '../../lib';
import { failureOf, thrown } from '../support/values';
import { Fault, inWorld } from '../support/world';

const rethrow = (error) => {
  throw error;
};

/** Ways to nest a sequence in another with the same items, which owns its source. */
const owners = {
  nullIfEmpty: (seq) => seq.select((x) => x).nullIfEmpty(),
  splitFirst: (seq) => seq.prepend(0).splitFirst()[1],
  catch: (seq) => seq.catch(rethrow),
  'through a generator': (seq) =>
    seq.through(function* (items) {
      for (const item of items) yield item;
    }),
  'through a chain': (seq) => seq.through((items) => items),
  'through a terminal': (seq) => seq.through((items) => items.take(3).toArray()),
  chunkLazy: (seq) => seq.chunkLazy(2).selectMany((chunk) => chunk),
  chunkByLazy: (seq) => seq.chunkByLazy((x) => x).select((chunk) => chunk.key),
  fallbackIfEmpty: (seq) => Seq.empty().fallbackIfEmpty(seq),
};

/** The same, where the source is closed only by a run that gets to it, or by its owner. */
const borrowers = {
  defer: (seq) => Seq.defer(() => seq),
  using: (seq) =>
    Seq.using(
      () => seq,
      (seq) => seq,
      () => {},
    ),
  traverseDepthFirst: (seq) => Seq.traverseDepthFirst(0, (n) => (n === 0 ? seq : [])).skip(1),
  traverseBreadthFirst: (seq) => Seq.traverseBreadthFirst(0, (n) => (n === 0 ? seq : [])).skip(1),
};

const holders = {
  memoize: (seq) => seq.select((x) => x).memoize(),
  share: (seq) => seq.share(),
};

const nested = (source, wrap, depth) => Seq.range(0, depth).aggregate(Seq.from(source), wrap);
const items = Seq.infiniteSequence(1);

it.each(Object.entries({ ...owners, ...borrowers }))('reads and closes 500 levels of %s', (_, wrap) => {
  inWorld((world) => expect(nested(world.iterator(items), wrap, 500).take(3).toArray()).toEqual([1, 2, 3]));
});

it.each([
  ['sum', (s) => s.sum()],
  ['first', (s) => s.first()],
  ['firstOrDefault', (s) => s.firstOrDefault()],
  ['max', (s) => s.max()],
  ['maxBy', (s) => s.maxBy((x) => x)],
  ['count', (s) => s.count()],
  ['aggregate', (s) => s.aggregate((a, b) => a + b)],
])('has the stack for 500 levels that each end in %s', (_, end) => {
  const [long, one] = [Array(2000).fill(1), Seq.of(1)];
  const descend = (left) => (left === 0 ? 1 : end(Seq.from(long).where((x, i) => i === 0 && descend(left - 1))));
  expect(descend(500)).toBe(1);
  expect([...nested(one, (seq) => seq.through((items) => [end(items)]), 500)]).toEqual([1]);
});

it.each(Object.entries(owners))('throws LIMIT for 3,000 levels of %s, and closes the source', (_, wrap) => {
  inWorld((world) => expect(failureOf(() => nested(world.iterator(items), wrap, 3000).elementAt(2))).toBe('LIMIT'));
});

it.each(Object.entries({ ...borrowers, ...holders }))(
  'throws LIMIT for 3,000 levels of %s, and opens nothing',
  (_, wrap) => {
    const world = inWorld((world) =>
      expect(failureOf(() => nested(world.iterable(items), wrap, 3000).first())).toBe('LIMIT'),
    );
    expect(world.log).toEqual([]);
  },
);

it.each(Object.entries(holders))('reads 500 levels of %s', (_, wrap) => {
  expect(nested(items, wrap, 500).take(3).toArray()).toEqual([1, 2, 3]);
});

it('reads and closes 1,090 levels of using, each released in order', () => {
  const released = [];
  let level = 0;
  const wrap = (seq, n = level++) =>
    Seq.using(
      () => n,
      () => seq,
      (n) => released.push(n),
    );
  expect(nested(items, (seq) => wrap(seq), 1090).first()).toBe(1);
  expect(released).toEqual(Seq.range(0, 1090).toArray());
});

it('disposes 20,000 levels in order, and throws the first error', () => {
  const released = [];
  let level = 0;
  const wrap = (seq, n = level++) => seq.finally(() => rethrow(released.push(n))).nullIfEmpty();
  inWorld(
    (world) => {
      const seq = nested(world.iterator(items), (seq) => wrap(seq), 20_000);
      expect(thrown(() => seq.dispose())).toBeInstanceOf(Fault);
    },
    (_, event) => event === 'return a',
  );
  expect(Seq.range(0, 20_000).sequenceEqual(released)).toBe(true);
});
