import Enumerable from 'linq';

export const library = {
  from: (source) => Enumerable.from(source),
  steps: [
    (s, f) => s.where(f.key),
    (s, f) => s.select(f.same),
    (s, f) => s.selectMany(f.twice),
    (s) => s.skip(3),
    (s) => s.take(400),
    (s) => s.takeExceptLast(2),
    (s, f) => s.orderBy(f.key),
    (s, f) => s.distinctUntilChanged(f.key),
    (s, f) => s.pairwise(f.same),
    (s, f) => s.scan(f.same),
  ],
  ends: [
    (s) => s.toArray(),
    (s, f) => s.sum(f.key),
    (s) => [...s],
    (s, f) => s.groupBy(f.key).toArray(),
    (s, f) => s.partitionBy(f.key).toArray(),
  ],
  nested: [
    (items, f) => Enumerable.from(items).any(f),
    (items, f) => Enumerable.from(items).all(f),
    (items, f) => Enumerable.from(items).count(f),
    (items, f) => Enumerable.from(items).sum(f),
    (items, f) => Enumerable.from(items).average(f),
    (items, f) => Enumerable.from(items).max(f),
    (items, f) => Enumerable.from(items).where(f).count(),
  ],
};
