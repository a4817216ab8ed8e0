import { ascending, byMod3, groupsOf, mod3, operator, same, terminal } from '../row';
import { halfOrMissing, withEquality } from '../common';

const swapped = (a, b) => [b, a];

function joined(name, classOf, xs, ys) {
  const matches = (x, others) =>
    others.filter((y) => x !== undefined && y !== undefined && classOf(halfOrMissing(x)) === classOf(halfOrMissing(y)));
  const left = (xs, ys) => xs.flatMap((x) => (matches(x, ys).length ? matches(x, ys) : [undefined]).map((y) => [x, y]));
  const unmatched = (xs, ys) =>
    groupsOf(ys, (y) => (y === undefined ? 'none' : classOf(halfOrMissing(y)))).flatMap(({ items }) =>
      items.filter((y) => !matches(y, xs).length),
    );
  const models = {
    join: (xs, ys) => xs.flatMap((x) => matches(x, ys).map((y) => [x, y])),
    leftJoin: left,
    rightJoin: (xs, ys) => left(ys, xs).map(([y, x]) => [x, y]),
    fullJoin: (xs, ys) => [...left(xs, ys), ...unmatched(xs, ys).map((y) => [undefined, y])],
    groupJoin: (xs, ys) => xs.map((x) => [x, matches(x, ys)]),
  };
  return models[name](xs, ys);
}

const keyed = (t) => [t.source(t.ys), t.fn(halfOrMissing), t.fn(halfOrMissing)];
const shaped = (name, pairs) => (name === 'groupJoin' ? pairs.map(([key, items]) => ({ key, items })) : pairs);

function fullyJoined(xs, ys, classOf) {
  const sideOf = (items) =>
    groupsOf(
      items,
      (x) => x && x >> 1,
      (key) => (key === undefined ? key : classOf(key)),
    );
  const match = (side, key) =>
    side.find((group) => key !== undefined && group.key !== undefined && classOf(group.key) === classOf(key));
  const [left, right] = [sideOf(xs), sideOf(ys)];
  return [
    ...left.map(({ key, items }) => [key, items, match(right, key)?.items ?? []]),
    ...right.filter(({ key }) => !match(left, key)).map(({ key, items }) => [key, [], items]),
  ];
}

const joinKeys = (t) => [t.source(t.ys), t.fn((x) => x && x >> 1), t.fn((x) => x && x >> 1)];

/** The hash join of that kind, in the order of the keys. Both sides are sorted, so those without a key come first. */
function merged(kind, classOf, compare, xs, ys) {
  const [inner, left, full] = ['join', 'leftJoin', 'fullJoin'].map((name) => joined(name, classOf, xs, ys));
  const pairs = { inner, left, full, right: [...inner, ...full.slice(left.length)] }[kind];
  const isKeyless = ([x, y]) => x === undefined && y === undefined;
  const keyOf = ([x, y]) => halfOrMissing(x ?? y);
  const rest = pairs.filter((pair) => !isKeyless(pair)).sort((a, b) => compare(keyOf(a), keyOf(b)));
  return [...pairs.filter(isKeyless), ...rest];
}

function mergeRow(kind, classOf, compare, options) {
  const byKey = (a, b) => (a === undefined || b === undefined ? ascending(a, b) : compare(a >> 1, b >> 1));
  const sorted = (xs) => [...xs.filter((x) => x === undefined), ...xs.filter((x) => x !== undefined).sort(byKey)];
  const bad = [null, 'left', { kind: 'outer' }, { kind: null }, { comparer: 1 }, { comparer: same }, { type: 'left' }];
  return operator(
    'mergeJoin',
    (t) => [t.source(sorted(t.ys)), t.fn(halfOrMissing), t.fn(halfOrMissing), ...options(t)],
    (xs, t) => merged(kind, classOf, compare, sorted(xs), sorted(t.ys)),
    { on: (seq) => seq.order(byKey), bad: () => bad.map((options) => [[], same, same, options]) },
  );
}

export const rows = [
  mergeRow('inner', same, ascending, () => []),
  ...['inner', 'left', 'right', 'full'].map((kind) => mergeRow(kind, mod3, byMod3, (t) => [{ kind, comparer: t.cmp }])),
  ...['join', 'leftJoin', 'rightJoin', 'fullJoin', 'groupJoin'].flatMap((name) => [
    operator(name, keyed, (xs, t) => shaped(name, joined(name, same, xs, t.ys))),
    operator(
      name,
      (t) => [...keyed(t), t.eq],
      (xs, t) => shaped(name, joined(name, mod3, xs, t.ys)),
    ),
    operator(
      name,
      (t) => [...keyed(t), t.fn((a, b) => swapped(a, name === 'groupJoin' ? b.toArray() : b)), t.eq],
      (xs, t) => joined(name, mod3, xs, t.ys).map(([a, b]) => swapped(a, b)),
    ),
  ]),
  terminal(
    'join',
    () => [],
    (xs) => xs.join(),
  ),
  terminal(
    'join',
    () => ['-'],
    (xs) => xs.join('-'),
    { bad: () => [[null], [[1]], [1]] },
  ),
  ...withEquality(operator, 'fullGroupJoin', joinKeys, (xs, t, classOf) => fullyJoined(xs, t.ys, classOf)),
  ...withEquality(
    operator,
    'fullGroupJoin',
    (t) => [...joinKeys(t), t.fn((key, left, right) => [right, left, key])],
    (xs, t, classOf) => fullyJoined(xs, t.ys, classOf).map((row) => row.reverse()),
  ),
];
