import { operator, terminal } from '../row';
import { anyItem, withEquality } from '../common';

const matchesAt = (xs, needle, index, classOf) =>
  index >= 0 &&
  index + needle.length <= xs.length &&
  needle.every((y, offset) => classOf(y) === classOf(xs[index + offset]));

function places(xs, needle, classOf) {
  const found = [];
  for (let index = 0; index <= xs.length; index++) {
    if (!matchesAt(xs, needle, index, classOf)) continue;
    found.push(index);
    index += Math.max(needle.length - 1, 0);
  }
  return found;
}

/** Short, so that it is often found. */
const needleOf = (t) => t.ys.slice(0, t.j);

const needle = (t) => [t.source(needleOf(t))];
const item = (t) => [t.k];

export const rows = [
  ...withEquality(terminal, 'indexOf', item, (xs, t, classOf) => xs.map(classOf).indexOf(classOf(t.k)), anyItem),
  ...withEquality(
    terminal,
    'lastIndexOf',
    item,
    (xs, t, classOf) => xs.map(classOf).lastIndexOf(classOf(t.k)),
    anyItem,
  ),
  ...withEquality(operator, 'indexesOf', item, (xs, t, classOf) => places(xs, [t.k], classOf), anyItem),
  ...withEquality(terminal, 'startsWith', needle, (xs, t, classOf) => matchesAt(xs, needleOf(t), 0, classOf)),
  ...withEquality(terminal, 'endsWith', needle, (xs, t, classOf) =>
    matchesAt(xs, needleOf(t), xs.length - needleOf(t).length, classOf),
  ),
  ...withEquality(
    terminal,
    'containsSequence',
    needle,
    (xs, t, classOf) => places(xs, needleOf(t), classOf).length > 0,
  ),
  ...withEquality(terminal, 'indexOfSequence', needle, (xs, t, classOf) => places(xs, needleOf(t), classOf)[0] ?? -1),
  ...withEquality(operator, 'indexesOfSequence', needle, (xs, t, classOf) => places(xs, needleOf(t), classOf)),
];
