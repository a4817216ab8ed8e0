import { mod3, none, num, operator, same } from '../row';

/** Not commutative, so that swapped arguments show. */
const fold = (a, b) => (2 * num(a) + num(b)) % 10;

const plus = (a, b) => a + num(b);
const prefixes = (xs) => xs.map((_, index) => xs.slice(0, index + 1));
const scanned = (xs) => prefixes(xs).map((prefix) => prefix.reduce(fold));
const scannedRight = (xs) => xs.map((_, index) => xs.slice(index).reduceRight((total, x) => fold(x, total)));
const sums = (xs) => prefixes(xs).map((prefix) => prefix.reduce(plus, 0));
const keyedFold = (state, key, x) => fold(state, num(key) + num(x));

/** For each item, the items so far whose keys are of its class. */
const peersOf = (xs, classOf) =>
  prefixes(xs).map((prefix) => prefix.filter((x) => classOf(x) === classOf(prefix.at(-1))));

const scannedBy = (xs, keyOf, classOf) =>
  peersOf(xs, classOf).map((peers) => [
    keyOf(peers.at(-1)),
    peers.reduce((state, x) => keyedFold(state, keyOf(x), x), keyOf(peers[0])),
  ]);

const indexedBy = (xs, classOf) => peersOf(xs, classOf).map((peers) => [peers.at(-1), peers.length - 1]);
const seeded = (t) => [t.k, t.fn(fold)];
const freeSeed = { free: [0], bad: () => [[], [0], [fold, undefined]] };

export const rows = [
  operator('scan', (t) => [t.fn(fold)], scanned),
  operator('scan', seeded, (xs, t) => scanned([t.k, ...xs]), freeSeed),
  operator('accumulate', seeded, (xs, t) => scanned([t.k, ...xs]).slice(1), freeSeed),
  operator('cumulativeSum', none, sums),
  operator(
    'cumulativeSum',
    (t) => [t.fn(mod3)],
    (xs) => sums(xs.map(mod3)),
  ),
  operator(
    'preScan',
    (t) => [t.fn(fold), t.k],
    (xs, t) => scanned([t.k, ...xs]).slice(0, -1),
    { free: [1] },
  ),
  operator('scanRight', (t) => [t.fn(fold)], scannedRight),
  operator('scanRight', seeded, (xs, t) => scannedRight([...xs, t.k]), freeSeed),
  operator(
    'scanBy',
    (t) => [t.fn(mod3), t.fn(same), t.fn(keyedFold)],
    (xs) => scannedBy(xs, mod3, mod3),
  ),
  operator(
    'scanBy',
    (t) => [t.fn(same), t.fn(same), t.fn(keyedFold), t.eq],
    (xs) => scannedBy(xs, same, mod3),
  ),
  operator(
    'indexBy',
    (t) => [t.fn(same)],
    (xs) => indexedBy(xs, same),
  ),
  operator(
    'indexBy',
    (t) => [t.fn(same), t.eq],
    (xs) => indexedBy(xs, mod3),
  ),
];
