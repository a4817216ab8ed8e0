import { among, each, eighth, even, firsts, matched, n, none } from '../parts.mjs';

export const jobs = {
  ...each('distinct singletons', none, (xs) => firsts(xs, n)),
  ...each(
    'distinctBy',
    () => [eighth],
    (xs) => firsts(xs, eighth),
  ),
  duplicates: [(s, t) => s.concat(t).duplicates(), (xs) => firsts([...xs, ...xs], n)],
  ...each(
    'union',
    (t) => [t],
    (xs) => firsts([...xs, ...xs], n),
  ),
  ...each(
    'unionBy',
    (t) => [t, n],
    (xs) => firsts([...xs, ...xs], n),
  ),
  ...each(
    'intersect intersectAll',
    (t) => [t.where(even)],
    (xs) => among(xs, true),
  ),
  ...each(
    'except exceptAll symmetricExcept',
    (t) => [t.where(even)],
    (xs) => among(xs, false),
  ),
  ...each(
    'intersectBy',
    (t) => [t.where(even).select(n), n],
    (xs) => among(xs, true),
  ),
  ...each(
    'exceptBy',
    (t) => [t.where(even).select(n), n],
    (xs) => among(xs, false),
  ),
  ...each(
    'diff',
    (t) => [t, n],
    (xs) => ({ leftOnly: [], rightOnly: [], matched: matched(xs) }),
  ),
};
