import { each, n, none } from '../parts.mjs';

export const jobs = {
  ...each('toSet toHashSet', none, (xs) => new Set(xs)),
  ...each(
    'toMap toDictionary',
    () => [n],
    (xs) => new Map(xs.map((x) => [x.n, x])),
  ),
  ...each(
    'toObject',
    () => [n],
    (xs) => Object.fromEntries(xs.map((x) => [x.n, x])),
  ),
  ...each(
    'combinations subsets permutations cartesianPower',
    () => [1],
    (xs) => xs.map((x) => [x]),
  ),
  ...each(
    'cartesian',
    () => [[1, 2]],
    (xs) =>
      xs.flatMap((x) => [
        [x, 1],
        [x, 2],
      ]),
  ),
};
