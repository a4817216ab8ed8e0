import * as op from 'iter-ops';
import { generated, numbers, numberSet, people, tenNumbers } from '../../data.mjs';

export const cases = {
  sum: () =>
    op.pipe(
      numbers,
      op.filter((x) => x % 2 === 0),
      op.map((x) => x * 3),
      op.reduce((a, b) => a + b, 0),
    ).first,
  objects: () =>
    op.pipe(
      people,
      op.filter((p) => p.age >= 18),
      op.map((p) => ({ id: p.id, city: p.city })),
      op.toArray(),
    ).first,
  six: () =>
    op.pipe(
      numbers,
      op.map((x) => x + 1),
      op.filter((x) => x % 3 !== 0),
      op.map((x) => x * 2),
      op.filter((x) => x > 20),
      op.skip(10),
      op.take(6000),
      op.reduce((a, b) => a + b, 0),
    ).first,
  set: () =>
    op.pipe(
      numberSet,
      op.filter((x) => x % 2 === 1),
      op.map((x) => x >> 2),
      op.reduce((a, b) => a + b, 0),
    ).first,
  generator: () =>
    op.pipe(
      generated(),
      op.filter((x) => x % 4 !== 0),
      op.map((x) => x + 3),
      op.reduce((a, b) => a + b, 0),
    ).first,
  ten: () =>
    op.pipe(
      tenNumbers,
      op.filter((x) => x % 2 !== 1),
      op.map((x) => x * 5),
      op.reduce((a, b) => a + b, 0),
    ).first,
  selectMany: () =>
    op.pipe(
      people,
      op.flatMap((p) => p.marks),
      op.filter((x) => x > 2),
      op.reduce((a, b) => a + b, 0),
    ).first,
  sumForOf() {
    let total = 0;
    for (const x of op.pipe(
      numbers,
      op.filter((x) => x % 2 === 0),
      op.map((x) => x * 3),
    ))
      total += x;
    return total;
  },
  sixForOf() {
    let total = 0;
    for (const x of op.pipe(
      numbers,
      op.map((x) => x + 1),
      op.filter((x) => x % 3 !== 0),
      op.map((x) => x * 2),
      op.filter((x) => x > 20),
      op.skip(10),
      op.take(6000),
    ))
      total += x;
    return total;
  },
  objectsForOf() {
    const rows = [];
    for (const row of op.pipe(
      people,
      op.filter((p) => p.age >= 18),
      op.map((p) => ({ id: p.id, city: p.city })),
    ))
      rows.push(row);
    return rows;
  },
  distinct: () => op.pipe(numbers, op.distinct(), op.toArray()).first,
};
