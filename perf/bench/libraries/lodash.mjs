import _ from 'lodash';

export const library = {
  from: (source) => _([...source]),
  steps: [
    (s, f) => s.filter(f.key),
    (s, f) => s.map(f.same),
    (s, f) => s.flatMap(f.twice),
    (s) => s.drop(3),
    (s) => s.take(400),
    (s) => s.uniq(),
    (s, f) => s.sortBy(f.key),
  ],
  ends: [(s) => s.value(), (s, f) => s.map(f.key).sum(), (s, f) => s.groupBy(f.key).value()],
  nested: [
    (items, f) => _.some(items, f),
    (items, f) => _.every(items, f),
    (items, f) => _.filter(items, f),
    (items, f) => _.sumBy(items, f),
    (items, f) => _.meanBy(items, f),
    (items, f) => _.maxBy(items, f),
  ],
};
