/** Callbacks, models and options that the rows of several families use. */
import { ascending, byMod3, isEven, mod3, num, same } from './row';

export const evenSum = (x, index) => isEven(num(x) + index);
export const plusIndex = (x, index) => num(x) + index;
export const spread = (x, index) => [x, index, 9].slice(0, mod3(x));
export const double = (x) => num(x) * 2;
export const pairs = { on: (seq) => seq.select((x, index) => [x, index]) };
export const indexed = (xs) => xs.map((x, index) => [x, index]);
export const half = (x) => num(x) >> 1;
export const halfOrMissing = (x) => x && x >> 1;
export const total = (xs) => xs.reduce((sum, x) => sum + num(x), 0);
export const fold = (a, b, index = 0) => (num(a) * 3 + num(b) + index) % 101;
export const keyAndItems = (key, group) => [key, ...group];
export const isLarge = (x) => num(x) > 6;
export const badCount = { bad: () => [[-1], [1.5], []] };
export const byHalf = (t) => [t.fn(half)];
export const anyItem = { free: [0] };

/** Rows without and with a comparer. */
export const withComparer = (kind, name, args, model) => [
  kind(name, args, (xs) => model(xs, ascending)),
  kind(
    name,
    (t) => [...args(t), t.cmp],
    (xs) => model(xs, byMod3),
  ),
];

/** Rows without and with an equality. */
export const withEquality = (kind, name, args, model, options?) => [
  kind(name, args, (xs, t) => model(xs, t, same), options),
  kind(
    name,
    (t) => [...args(t), t.eq],
    (xs, t) => model(xs, t, mod3),
    options,
  ),
];

export const upTo = (length) => Array.from({ length }, (_, index) => index);
export const negativeOrFraction = { bad: () => [[-1], [1.5]] };
