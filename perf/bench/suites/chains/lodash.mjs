import _ from 'lodash';
import { generated, numbers, numberSet, people, tenNumbers } from '../../data.mjs';

export const cases = {
  sum: () =>
    _(numbers)
      .filter((x) => x % 2 === 0)
      .map((x) => x * 3)
      .sum(),
  objects: () =>
    _(people)
      .filter((p) => p.age >= 18)
      .map((p) => ({ id: p.id, city: p.city }))
      .value(),
  six: () =>
    _(numbers)
      .map((x) => x + 1)
      .filter((x) => x % 3 !== 0)
      .map((x) => x * 2)
      .filter((x) => x > 20)
      .drop(10)
      .take(6000)
      .sum(),
  set: () =>
    _([...numberSet])
      .filter((x) => x % 2 === 1)
      .map((x) => x >> 2)
      .sum(),
  generator: () =>
    _([...generated()])
      .filter((x) => x % 4 !== 0)
      .map((x) => x + 3)
      .sum(),
  ten: () =>
    _(tenNumbers)
      .filter((x) => x % 2 !== 1)
      .map((x) => x * 5)
      .sum(),
  selectMany: () =>
    _(people)
      .flatMap((p) => p.marks)
      .filter((x) => x > 2)
      .sum(),
  sumForOf() {
    let total = 0;
    for (const x of _(numbers)
      .filter((x) => x % 2 === 0)
      .map((x) => x * 3)
      .value())
      total += x;
    return total;
  },
  sixForOf() {
    let total = 0;
    for (const x of _(numbers)
      .map((x) => x + 1)
      .filter((x) => x % 3 !== 0)
      .map((x) => x * 2)
      .filter((x) => x > 20)
      .drop(10)
      .take(6000)
      .value())
      total += x;
    return total;
  },
  objectsForOf() {
    const rows = [];
    for (const row of _(people)
      .filter((p) => p.age >= 18)
      .map((p) => ({ id: p.id, city: p.city }))
      .value())
      rows.push(row);
    return rows;
  },
  groupBy: () =>
    _(people)
      .groupBy((p) => p.city)
      .map((items, key) => ({ key, items }))
      .value(),
  distinct: () => _.uniq(numbers),
  orderBy: () => _.sortBy(people, (p) => p.score),
};
