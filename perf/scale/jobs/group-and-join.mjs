import { add, each, eighth, groupings, groups, matched, n, paired, total } from '../parts.mjs';

export const jobs = {
  ...each('mergeJoin', (t) => [t, n, n], paired),
  ...each('groupBy nestedGroupBy toLookup chunkBy groupAdjacent', () => [eighth], groupings),
  ...each(
    'countBy',
    () => [eighth],
    (xs) => Array.from(groups(xs), ([key, items]) => [key, items.length]),
  ),
  ...each(
    'aggregateBy',
    () => [eighth, 0, add],
    (xs) => Array.from(groups(xs), ([key, items]) => [key, total(items)]),
  ),
  ...each(
    'join leftJoin rightJoin fullJoin',
    (t) => [t, n, n],
    (xs) => matched(xs),
  ),
  ...each(
    'groupJoin',
    (t) => [t, n, n],
    (xs) => matched(xs).map(([key, x]) => ({ key, items: [x] })),
  ),
  ...each(
    'fullGroupJoin',
    (t) => [t, n, n],
    (xs) => matched(xs).map(([a, b]) => [a.n, [a], [b]]),
  ),
};
