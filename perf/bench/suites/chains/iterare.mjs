import { iterate } from 'iterare';
import { generated, numbers, numberSet, people, tenNumbers } from '../../data.mjs';

export const cases = {
  sum: () =>
    iterate(numbers)
      .filter((x) => x % 2 === 0)
      .map((x) => x * 3)
      .reduce((a, b) => a + b, 0),
  objects: () =>
    iterate(people)
      .filter((p) => p.age >= 18)
      .map((p) => ({ id: p.id, city: p.city }))
      .toArray(),
  six: () =>
    iterate(numbers)
      .map((x) => x + 1)
      .filter((x) => x % 3 !== 0)
      .map((x) => x * 2)
      .filter((x) => x > 20)
      .drop(10)
      .take(6000)
      .reduce((a, b) => a + b, 0),
  set: () =>
    iterate(numberSet)
      .filter((x) => x % 2 === 1)
      .map((x) => x >> 2)
      .reduce((a, b) => a + b, 0),
  generator: () =>
    iterate(generated())
      .filter((x) => x % 4 !== 0)
      .map((x) => x + 3)
      .reduce((a, b) => a + b, 0),
  ten: () =>
    iterate(tenNumbers)
      .filter((x) => x % 2 !== 1)
      .map((x) => x * 5)
      .reduce((a, b) => a + b, 0),
  selectMany: () =>
    iterate(people)
      .map((p) => p.marks)
      .flatten()
      .filter((x) => x > 2)
      .reduce((a, b) => a + b, 0),
  sumForOf() {
    let total = 0;
    for (const x of iterate(numbers)
      .filter((x) => x % 2 === 0)
      .map((x) => x * 3))
      total += x;
    return total;
  },
  sixForOf() {
    let total = 0;
    for (const x of iterate(numbers)
      .map((x) => x + 1)
      .filter((x) => x % 3 !== 0)
      .map((x) => x * 2)
      .filter((x) => x > 20)
      .drop(10)
      .take(6000))
      total += x;
    return total;
  },
  objectsForOf() {
    const rows = [];
    for (const row of iterate(people)
      .filter((p) => p.age >= 18)
      .map((p) => ({ id: p.id, city: p.city })))
      rows.push(row);
    return rows;
  },
};
