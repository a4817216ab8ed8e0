import { cities, generated, needle, numbers, numberSet, people, sparse } from '../../data.mjs';
import { Seq } from '../../subject.mjs';

export const cases = {
  sources: () =>
    Seq.range(0, 5000).sum((x) => x & 7) + Seq.unfold(0, (n) => (n < 5000 ? [n & 3, n + 1] : undefined)).sum(),
  filter: () => Seq.from(sparse).whereNotNull().takeEvery(3).sum(),
  project: () =>
    Seq.from(numbers)
      .index()
      .select(([i, x]) => i ^ x)
      .sum(),
  slice: () =>
    Seq.from(people)
      .skipWhile((p) => p.day < 100)
      .takeWhile((p) => p.day < 1200)
      .sum((p) => p.age),
  concat: () => Seq.from(numbers).concat(numbers).sum(),
  zip: () =>
    Seq.from(numbers)
      .zip(people, (x, p) => x * p.age)
      .sum(),
  fill: () => Seq.from(sparse).fillForward().toArray(),
  order: () =>
    Seq.from(people)
      .orderBy((p) => p.city)
      .thenBy((p) => p.age)
      .toArray(),
  sets: () => Seq.from(numbers).except(numberSet).toArray(),
  group: () =>
    Seq.from(people)
      .aggregateBy(
        (p) => p.city,
        0,
        (total, p) => total + p.age,
      )
      .toArray(),
  runs: () => Seq.from(numbers).chunk(8).toArray(),
  groupJoin: () =>
    Seq.from(cities)
      .groupJoin(
        people,
        (c) => c.id,
        (p) => p.cityId,
        (c, residents) => ({ name: c.name, size: residents.count() }),
      )
      .toArray(),
  pick: () => Seq.from(people).first((p) => p.id === 9990),
  test: () => [Seq.from(people).all((p) => p.age < 90), Seq.from(numbers).contains(-1)],
  reduce: () => [Seq.from(people).minBy((p) => p.score), Seq.from(people).average((p) => p.age)],
  collect: () =>
    Seq.from(people)
      .toDictionary((p) => p.id)
      .get(5000),
  javascript: () =>
    Seq.from(numbers)
      .filter((x) => x > 100)
      .map((x, i) => x + i)
      .reduce((hash, x) => (hash * 31 + x) & 0xffff, 0),
  windows: () =>
    Seq.from(numbers)
      .lag(3, 0, (x, earlier) => Math.abs(x - earlier))
      .sum(),
  running: () =>
    Seq.from(people)
      .cumulativeSum((p) => p.age)
      .toArray(),
  guards: () =>
    Seq.from(numbers)
      .assert((x) => x >= 0)
      .sum(),
  reshape: () => Seq.from(people).partition((p) => p.age >= 18),
  find: () => Seq.from(numbers).indexOfSequence(needle),
  count: () =>
    Seq.from(numbers)
      .where((x) => x > 500)
      .atLeast(4500),
  combinatorics: () =>
    Seq.from(cities)
      .cartesian(cities, (a, b) => a.id ^ b.id)
      .sum(),
  unbuffered: () =>
    Seq.from(numbers)
      .chunkLazy(100)
      .select((chunk) => chunk.sum())
      .toArray(),
  oneShot() {
    const kept = Seq.from(generated()).memoize();
    return [kept.sum(), kept.max()];
  },
  effects() {
    let odd = 0;
    const total = Seq.from(numbers)
      .tap((x) => (odd += x & 1))
      .sum();
    return [odd, total];
  },
  summaries: () =>
    Seq.from(people).summarize({
      years: (s) => s.sum((p) => p.age),
      best: (s) => s.max((p) => p.score),
      adults: (s) => s.count((p) => p.age >= 18),
    }),
};
