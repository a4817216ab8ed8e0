import Enumerable from 'linq';
import { cities, generated, numbers, numberSet, people, tenNumbers } from '../../data.mjs';

export const cases = {
  sum: () =>
    Enumerable.from(numbers)
      .where((x) => x % 2 === 0)
      .select((x) => x * 3)
      .sum(),
  objects: () =>
    Enumerable.from(people)
      .where((p) => p.age >= 18)
      .select((p) => ({ id: p.id, city: p.city }))
      .toArray(),
  six: () =>
    Enumerable.from(numbers)
      .select((x) => x + 1)
      .where((x) => x % 3 !== 0)
      .select((x) => x * 2)
      .where((x) => x > 20)
      .skip(10)
      .take(6000)
      .sum(),
  set: () =>
    Enumerable.from(numberSet)
      .where((x) => x % 2 === 1)
      .select((x) => x >> 2)
      .sum(),
  generator: () =>
    Enumerable.from(generated())
      .where((x) => x % 4 !== 0)
      .select((x) => x + 3)
      .sum(),
  ten: () =>
    Enumerable.from(tenNumbers)
      .where((x) => x % 2 !== 1)
      .select((x) => x * 5)
      .sum(),
  selectMany: () =>
    Enumerable.from(people)
      .selectMany((p) => p.marks)
      .where((x) => x > 2)
      .sum(),
  sumForOf() {
    let total = 0;
    for (const x of Enumerable.from(numbers)
      .where((x) => x % 2 === 0)
      .select((x) => x * 3))
      total += x;
    return total;
  },
  sixForOf() {
    let total = 0;
    for (const x of Enumerable.from(numbers)
      .select((x) => x + 1)
      .where((x) => x % 3 !== 0)
      .select((x) => x * 2)
      .where((x) => x > 20)
      .skip(10)
      .take(6000))
      total += x;
    return total;
  },
  objectsForOf() {
    const rows = [];
    for (const row of Enumerable.from(people)
      .where((p) => p.age >= 18)
      .select((p) => ({ id: p.id, city: p.city })))
      rows.push(row);
    return rows;
  },
  chunkBy: () =>
    Enumerable.from(people)
      .takeExceptLast(2)
      .partitionBy(
        (p) => p.day,
        (p) => p,
        (key, run) => ({ key, items: run.getSource() }),
      )
      .toArray(),
  groupBy: () =>
    Enumerable.from(people)
      .groupBy(
        (p) => p.city,
        (p) => p,
        (key, group) => ({ key, items: group.getSource() }),
      )
      .toArray(),
  distinct: () => Enumerable.from(numbers).distinct().toArray(),
  join: () =>
    Enumerable.from(people)
      .join(
        cities,
        (p) => p.cityId,
        (c) => c.id,
        (p, c) => ({ id: p.id, name: c.name }),
      )
      .toArray(),
  orderBy: () =>
    Enumerable.from(people)
      .orderBy((p) => p.score)
      .toArray(),
  pairwise: () =>
    Enumerable.from(numbers)
      .pairwise((a, b) => Math.abs(b - a))
      .sum(),
  scan: () =>
    Enumerable.from(numbers)
      .scan((a, b) => a + b)
      .toArray(),
  distinctUntilChanged: () =>
    Enumerable.from(people)
      .distinctUntilChanged((p) => p.day)
      .toArray(),
};
