import { Seq } from '../../../dist/index.mjs';
import { absent, copy, doubled, each, even, gap, n, paired } from '../parts.mjs';

export const jobs = {
  ...each(
    'concat',
    (t) => [t],
    (xs) => [...xs, ...xs],
  ),
  ...each(
    'repeat',
    () => [2],
    (xs) => [...xs, ...xs],
  ),
  ...each(
    'insert',
    (t) => [t, 1],
    (xs) => [xs[0], ...xs, ...xs.slice(1)],
  ),
  ...each(
    'append',
    () => [absent],
    (xs) => [...copy(xs), absent],
  ),
  ...each(
    'prepend',
    () => [absent],
    (xs) => [absent, ...copy(xs)],
  ),
  ...each('zip equiZip zipLongest', (t) => [t], paired),
  ...each('interleave', (t) => [t], doubled),
  ...each('sortedMerge', (t) => [t, gap], doubled),
  ...each(
    'intersperse',
    () => [absent],
    (xs) => xs.flatMap((x) => [absent, x]).slice(1),
  ),
  flatten: [(s) => s.select((x) => [[x], x]).flatten(), (xs) => xs.map((x) => [[x], x]).flat(2)],
  transpose: [(s, t) => Seq.of(s, t).transpose(), paired],
  unzip: [(s, t) => s.zip(t).unzip(), (xs) => [0, 1].map((side) => paired(xs).map((pair) => pair[side]))],
  ...each(
    'partition',
    () => [even],
    (xs) => [xs.filter(even), xs.filter((x) => !even(x))],
  ),
  copyTo: [(s, t, size) => s.select(n).copyTo(new Uint8Array(size)), (xs) => Uint8Array.from(xs, n).length],
};
