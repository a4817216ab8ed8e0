/** The callbacks and the plain array code that the jobs share. */

export const n = (x) => x.n;
export const same = (x) => x;
export const yes = (x) => x.n >= 0;
export const no = (x) => x.n < 0;
export const even = (x) => x.n % 2 === 0;
export const eighth = (x) => x.n >> 3;
export const endsRun = (x) => x.n % 8 === 7;
export const scattered = (x) => (x.n * 7919) % 100_003;
export const add = (total, x) => total + x.n;
export const later = (a, b) => (b.n > a.n ? b : a);
export const gap = (a, b) => a.n - (b?.n ?? 0);
export const absent = { n: -1 };
export const isLast = (size) => (x) => x.n === size - 1;

export const copy = (xs) => xs.map(same);
export const total = (xs) => xs.reduce(add, 0);
export const running = (xs, sum = 0) => xs.map((x) => (sum += x.n));
export const doubled = (xs) => xs.flatMap((x) => [x, x]);
export const paired = (xs) => xs.map((x, i) => [x, xs[i]]);
export const indexOfAbsent = (xs) => xs.findIndex((x) => x.n === absent.n);
export const sorted = (xs, key, sign = 1) => xs.toSorted((a, b) => sign * (key(a) - key(b)));
export const slices = (xs, count, from, to) =>
  Array.from({ length: count }, (_, i) => xs.slice(Math.max(from(i), 0), to(i)));
export const eights = (xs) =>
  slices(
    xs,
    xs.length / 8,
    (i) => 8 * i,
    (i) => 8 * i + 8,
  );
export const sevens = (xs) => eights(xs).map((run) => run.slice(0, 7));

export function groups(xs, key = eighth) {
  const map = new Map();
  for (const x of xs) if (!map.get(key(x))?.push(x)) map.set(key(x), [x]);
  return map;
}

export const groupings = (xs) => Array.from(groups(xs), ([key, items]) => ({ key, items }));
export const firsts = (xs, key) => Array.from(groups(xs, key).values(), (items) => items[0]);
export const among = (xs, wanted, keys = new Set(xs.filter(even).map(n))) =>
  firsts(xs, n).filter((x) => keys.has(x.n) === wanted);
export const matched = (xs, table = groups(xs, n)) => xs.map((x) => [x, table.get(x.n)[0]]);
export const firstOfEach = (runs) => runs.select((run) => run.first());
export const heads = (xs) => xs.filter((x) => x.n % 8 === 0);
export const children = (size) => (x) => [2 * x.n + 1, 2 * x.n + 2].filter((n) => n < size).map((n) => ({ n }));

export function walk(size, isDepthFirst) {
  const [pending, seen, order] = [[{ n: 0 }], new Set(), []];
  for (let index = 0; isDepthFirst ? pending.length > 0 : index < pending.length; index++) {
    const node = isDepthFirst ? pending.pop() : pending[index];
    seen.add(node);
    order.push(node);
    pending.push(...(isDepthFirst ? children(size)(node).reverse() : children(size)(node)));
  }
  return order;
}

export const counting = (_, size) => Array.from({ length: size }, (_, index) => index);
export const fresh = (_, size) => Array.from({ length: size }, (_, n) => ({ n }));

/** The same job for each of several names. */
export const each = (names, args, plain) =>
  Object.fromEntries(names.split(' ').map((name) => [name, [(s, t, size) => s[name](...args(t, size)), plain]]));
export const none = () => [];
