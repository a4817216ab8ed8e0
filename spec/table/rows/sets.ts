import { groupsOf, mod3, none, operator, same, terminal } from '../row';
import { half, withEquality } from '../common';

const firsts = (items, key) => groupsOf(items, key).map((group) => group.items[0]);

/** The four forms of each operator: by item or by key, with the default equality or with `t.eq`. */
const forms = [same, half].flatMap((key) =>
  [same, mod3].map((classOf) => ({
    suffix: key === half ? 'By' : '',
    args: (t) => [...(key === half ? [t.fn(half)] : []), ...(classOf === mod3 ? [t.eq] : [])],
    classOf,
    keyOf: (x) => classOf(key(x)),
  })),
);

const other = (t) => [t.source(t.ys)];

function diffed(xs, ys, keyOf, otherKeyOf = keyOf) {
  const result = { leftOnly: [], rightOnly: [...ys], matched: [] };
  for (const x of xs) {
    const position = result.rightOnly.findIndex((y) => otherKeyOf(y) === keyOf(x));
    if (position < 0) result.leftOnly.push(x);
    else result.matched.push([x, result.rightOnly.splice(position, 1)[0]]);
  }
  return result;
}

const onlyIn = (xs, ys, classOf) =>
  groupsOf(xs, same, classOf)
    .map(({ key }) => key)
    .filter((x) => !ys.map(classOf).includes(classOf(x)));

const countOf = (xs, x, classOf) => xs.filter((y) => classOf(y) === classOf(x)).length;

export const rows = [
  ...forms.flatMap(({ suffix, args, classOf, keyOf }) => {
    const withOther = (t) => [t.source(t.ys), ...args(t)];
    const isIn = (x, t) => t.ys.map(classOf).includes(keyOf(x));
    return [
      operator(`distinct${suffix}`, args, (xs) => firsts(xs, keyOf)),
      operator(`union${suffix}`, withOther, (xs, t) => firsts([...xs, ...t.ys], keyOf)),
      operator(`intersect${suffix}`, withOther, (xs, t) => firsts(xs, keyOf).filter((x) => isIn(x, t))),
      operator(`except${suffix}`, withOther, (xs, t) => firsts(xs, keyOf).filter((x) => !isIn(x, t))),
    ];
  }),
  ...withEquality(operator, 'exceptAll', other, (xs, t, classOf) => diffed(xs, t.ys, classOf).leftOnly),
  ...withEquality(operator, 'intersectAll', other, (xs, t, classOf) =>
    diffed(xs, t.ys, classOf).matched.map(([x]) => x),
  ),
  ...withEquality(operator, 'symmetricExcept', other, (xs, t, classOf) => [
    ...onlyIn(xs, t.ys, classOf),
    ...onlyIn(t.ys, xs, classOf),
  ]),
  ...withEquality(operator, 'duplicates', none, (xs, _, classOf) =>
    xs.filter((x, index) => countOf(xs.slice(0, index), x, classOf) === 1),
  ),
  ...withEquality(operator, 'singletons', none, (xs, _, classOf) => xs.filter((x) => countOf(xs, x, classOf) === 1)),
  ...withEquality(terminal, 'diff', other, (xs, t, classOf) => diffed(xs, t.ys, classOf)),
  ...withEquality(
    terminal,
    'diff',
    (t) => [...other(t), t.fn(half)],
    (xs, t, classOf) => diffed(xs, t.ys, (x) => classOf(half(x))),
  ),
  ...withEquality(
    terminal,
    'diff',
    (t) => [...other(t), t.fn(half), t.fn(same)],
    (xs, t, classOf) => diffed(xs, t.ys, (x) => classOf(half(x)), classOf),
  ),
];
