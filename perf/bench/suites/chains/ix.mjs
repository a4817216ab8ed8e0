import { from, sum, toArray } from 'ix/iterable';
import * as op from 'ix/iterable/operators';
import { generated, numbers, numberSet, people, tenNumbers } from '../../data.mjs';

export const cases = {
  sum: () =>
    sum(
      from(numbers).pipe(
        op.filter((x) => x % 2 === 0),
        op.map((x) => x * 3),
      ),
    ),
  objects: () =>
    toArray(
      from(people).pipe(
        op.filter((p) => p.age >= 18),
        op.map((p) => ({ id: p.id, city: p.city })),
      ),
    ),
  six: () =>
    sum(
      from(numbers).pipe(
        op.map((x) => x + 1),
        op.filter((x) => x % 3 !== 0),
        op.map((x) => x * 2),
        op.filter((x) => x > 20),
        op.skip(10),
        op.take(6000),
      ),
    ),
  set: () =>
    sum(
      from(numberSet).pipe(
        op.filter((x) => x % 2 === 1),
        op.map((x) => x >> 2),
      ),
    ),
  generator: () =>
    sum(
      from(generated()).pipe(
        op.filter((x) => x % 4 !== 0),
        op.map((x) => x + 3),
      ),
    ),
  ten: () =>
    sum(
      from(tenNumbers).pipe(
        op.filter((x) => x % 2 !== 1),
        op.map((x) => x * 5),
      ),
    ),
  selectMany: () =>
    sum(
      from(people).pipe(
        op.flatMap((p) => p.marks),
        op.filter((x) => x > 2),
      ),
    ),
  sumForOf() {
    let total = 0;
    for (const x of from(numbers).pipe(
      op.filter((x) => x % 2 === 0),
      op.map((x) => x * 3),
    ))
      total += x;
    return total;
  },
  sixForOf() {
    let total = 0;
    for (const x of from(numbers).pipe(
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
    for (const row of from(people).pipe(
      op.filter((p) => p.age >= 18),
      op.map((p) => ({ id: p.id, city: p.city })),
    ))
      rows.push(row);
    return rows;
  },
  orderBy: () => toArray(from(people).pipe(op.orderBy((p) => p.score))),
  pairwise: () =>
    sum(
      from(numbers).pipe(
        op.pairwise(),
        op.map(([a, b]) => Math.abs(b - a)),
      ),
    ),
  window: () =>
    sum(
      from(numbers).pipe(
        op.buffer(4, 1),
        op.filter((w) => w.length === 4),
        op.map((w) => w[0] * w[3]),
      ),
    ),
  scan: () => toArray(from(numbers).pipe(op.scan({ callback: (a, b) => a + b, seed: 0 }))),
  distinctUntilChanged: () => toArray(from(people).pipe(op.distinctUntilChanged({ keySelector: (p) => p.day }))),
};
