import * as op from 'iter-ops';

export const library = {
  from: (source) => source,
  steps: [
    (s, f) => op.pipe(s, op.filter(f.key)),
    (s, f) => op.pipe(s, op.map(f.same)),
    (s, f) => op.pipe(s, op.flatMap(f.twice)),
    (s) => op.pipe(s, op.skip(3)),
    (s) => op.pipe(s, op.take(400)),
    (s) => op.pipe(s, op.distinct()),
  ],
  ends: [
    (s) => op.pipe(s, op.toArray()).first,
    (s, f) =>
      op.pipe(
        s,
        op.map(f.key),
        op.reduce((a, b) => a + b, 0),
      ).first,
    (s) => [...s],
  ],
};
