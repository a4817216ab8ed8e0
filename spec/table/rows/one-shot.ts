import { none, operator, same, terminal } from '../row';

/** Reads `k` items, then whatever a second run gives. */
const inTwoRuns = {
  then(seq, t) {
    const first = seq.take(t.k).toArray();
    return [first, seq.toArray()];
  },
};

export const rows = [
  terminal('memoize', none, (xs, t) => [xs.slice(0, t.k), xs], inTwoRuns),
  terminal('share', none, (xs, t) => [xs.slice(0, t.k), xs.slice(t.k)], inTwoRuns),
  terminal('nullIfEmpty', none, (xs) => (xs.length ? xs : null)),
  terminal('splitFirst', none, (xs) => (xs.length ? [xs[0], xs.slice(1)] : undefined)),
  terminal(
    'ifNonEmpty',
    (t) => [t.fn((items) => t.k > 0 && items.elementAtOrDefault(t.k))],
    (xs) => xs.length > 0,
  ),
  operator('once', none, same, { oneShot: true }),
];
