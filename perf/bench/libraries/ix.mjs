import { from, reduce, sum, toArray } from 'ix/iterable';
import * as op from 'ix/iterable/operators';

export const library = {
  from: from,
  steps: [
    (s, f) => s.pipe(op.filter(f.key)),
    (s, f) => s.pipe(op.map(f.same)),
    (s, f) => s.pipe(op.flatMap(f.twice)),
    (s) => s.pipe(op.skip(3)),
    (s) => s.pipe(op.take(400)),
    (s, f) => s.pipe(op.orderBy(f.key)),
    (s, f) => s.pipe(op.distinctUntilChanged({ keySelector: f.key })),
  ],
  ends: [
    (s) => toArray(s),
    (s, f) => sum(s, { selector: f.key }),
    (s) => [...s],
    (s, f) => reduce(s, { callback: (a, x) => a + f.key(x), seed: 0 }),
  ],
};
