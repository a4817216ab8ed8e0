import { groupsOf, isEven, mod3, num, operator, same } from '../row';
import { double, keyAndItems } from '../common';

const add = (total, x) => total + num(x);
const doubled = (groups) => groups.map(({ key, items }) => ({ key, items: items.map(double) }));

function nested(xs, [keyOf, ...rest]) {
  return groupsOf(xs, keyOf).map(({ key, items }) => [key, items, rest.length ? nested(items, rest) : undefined]);
}

const opened = (groups) => groups?.select((group) => [group.key, group.toArray(), opened(group.subgroups)]);

export const rows = [
  operator(
    'groupBy',
    (t) => [t.fn(same)],
    (xs) => groupsOf(xs, same),
  ),
  operator(
    'groupBy',
    (t) => [t.fn(same), t.eq],
    (xs) => groupsOf(xs, same, mod3),
  ),
  operator(
    'groupBy',
    (t) => [t.fn(mod3), t.fn(double)],
    (xs) => doubled(groupsOf(xs, mod3)),
  ),
  operator(
    'groupBy',
    (t) => [t.fn(same), t.fn(keyAndItems), t.eq],
    (xs) => groupsOf(xs, same, mod3).map((g) => keyAndItems(g.key, g.items)),
  ),
  operator(
    'groupBy',
    (t) => [t.fn(same), t.fn(double), t.fn(keyAndItems), t.eq],
    (xs) => doubled(groupsOf(xs, same, mod3)).map((g) => keyAndItems(g.key, g.items)),
  ),
  operator(
    'countBy',
    (t) => [t.fn(same)],
    (xs) => groupsOf(xs, same).map((g) => [g.key, g.items.length]),
  ),
  operator(
    'countBy',
    (t) => [t.fn(same), t.eq],
    (xs) => groupsOf(xs, same, mod3).map((g) => [g.key, g.items.length]),
  ),
  operator(
    'aggregateBy',
    (t) => [t.fn(isEven), t.k, t.fn(add)],
    (xs, t) => groupsOf(xs, isEven).map((g) => [g.key, g.items.reduce(add, t.k)]),
    { free: [1] },
  ),
  operator(
    'aggregateBy',
    (t) => [t.fn(same), t.fn(double), t.fn(add), t.eq],
    (xs) => groupsOf(xs, same, mod3).map((g) => [g.key, g.items.reduce(add, double(g.key))]),
    { free: [1] },
  ),
  operator(
    'nestedGroupBy',
    (t) => [t.fn(mod3)],
    (xs) => groupsOf(xs, mod3),
    { bad: () => [[]] },
  ),
  operator(
    'nestedGroupBy',
    (t) => [t.fn(isEven), t.fn(mod3), t.fn(same)],
    (xs) => nested(xs, [isEven, mod3, same]),
    { then: opened },
  ),
];
