import { Seq } from '../subject.mjs';

export const library = {
  from: Seq.from,
  steps: [
    (s, f) => s.where(f.key),
    (s, f) => s.select(f.same),
    (s, f) => s.selectMany(f.twice),
    (s) => s.skip(3),
    (s) => s.take(400),
    (s) => s.skipLast(2),
    (s) => s.distinct(),
    (s, f) => s.distinctUntilChanged(f.key),
    (s, f) => s.pairwise(f.same),
    (s, f) => s.scan(f.same),
    (s, f) => s.orderBy(f.key),
    (s, f) => s.join([1, 2, 3, 4], f.key, Number, f.same),
  ],
  ends: [
    (s) => s.toArray(),
    (s, f) => s.sum(f.key),
    (s, f) => s.sum((x) => f.key(x) / 3),
    (s) => [...s],
    (s) => s.window(2).toArray(),
    (s, f) => s.groupBy(f.key).toArray(),
    (s, f) => s.chunkBy(f.key).toArray(),
    (s, f) => s.groupBy(f.twice).toArray(),
  ],
  nested: [
    (items, f) => Seq.from(items).any(f),
    (items, f) => Seq.from(items).all(f),
    (items, f) => Seq.from(items).count(f),
    (items, f) => Seq.from(items).sum(f),
    (items, f) => Seq.from(items).average(f),
    (items, f) => Seq.from(items).max(f),
    (items, f) => Seq.from(items).where(f).count(),
  ],
};
