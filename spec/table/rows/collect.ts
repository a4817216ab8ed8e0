import { fail, groupsOf, mod3, none, same, terminal } from '../row';
import { double, indexed, pairs } from '../common';

const unique = (entries, classOf = same) =>
  new Set(entries.map(([key]) => classOf(key))).size < entries.length ? fail('DUPLICATE_KEY') : new Map(entries);

const lookup = { on: (seq) => seq.toLookup(mod3), free: [0] };

export const rows = [
  ...['toArray', 'toList', 'toJSON'].map((name) => terminal(name, none, same)),
  terminal('toHashSet', none, (xs) => new Set(xs)),
  terminal(
    'toHashSet',
    (t) => [t.eq],
    (xs) => new Set(groupsOf(xs, same, mod3).map((group) => group.key)),
  ),
  terminal('toDictionary', none, (xs) => unique(indexed(xs)), pairs),
  terminal(
    'toDictionary',
    (t) => [t.eq],
    (xs) => unique(indexed(xs), mod3),
    pairs,
  ),
  terminal(
    'toDictionary',
    (t) => [t.fn(double)],
    (xs) => unique(xs.map((x) => [double(x), x])),
  ),
  terminal(
    'toDictionary',
    (t) => [t.fn(same), t.fn(double), t.eq],
    (xs) =>
      unique(
        xs.map((x) => [x, double(x)]),
        mod3,
      ),
  ),
  terminal(
    'toLookup',
    (t) => [t.fn(same), t.eq],
    (xs) => groupsOf(xs, same, mod3),
  ),
  terminal(
    'toLookup',
    (t) => [t.fn(mod3), t.fn(double)],
    (xs) => groupsOf(xs, mod3).map((g) => ({ ...g, items: g.items.map(double) })),
  ),
  terminal(
    'get',
    (t) => [t.k],
    (xs, t) => groupsOf(xs, mod3).find((group) => group.key === t.k)?.items ?? [],
    lookup,
  ),
  ...['has', 'contains'].map((name) =>
    terminal(
      name,
      (t) => [t.k],
      (xs, t) => xs.map(mod3).includes(t.k),
      lookup,
    ),
  ),
  terminal('forEach', (t) => [t.fn((x, index) => (t.seen ??= []).push([x, index]))], indexed, {
    then: (_, t) => t.seen?.splice(0) ?? [],
    bad: () => [[]],
  }),
];
