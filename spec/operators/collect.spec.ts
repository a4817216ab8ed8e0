import { Seq } from '../../lib';

it('gives arrays that the caller may change', () => {
  const source = [1, 2];
  const group = Seq.from(source)
    .groupBy(() => 0)
    .first();
  for (const array of [Seq.from(source).toArray(), group.toArray(), group.toJSON().items]) array.pop();
  expect([source, group.toArray()]).toEqual([
    [1, 2],
    [1, 2],
  ]);
});

it('gives a lookup that is a sequence of its groups', () => {
  const lookup = Seq.of('a', 'bb', 'c').toLookup((word) => [word.length]);
  expect([
    lookup.size,
    lookup.contains([2]),
    lookup.contains(lookup.first()),
    JSON.stringify(lookup.get([2])) === '["bb"]',
  ]).toEqual([2, true, true, true]);
  expect(JSON.stringify(lookup)).toBe('[{"key":[1],"items":["a","c"]},{"key":[2],"items":["bb"]}]');
  expect(lookup.get([3])).toBe(Seq.empty());
  expect('key' in lookup.first().asEnumerable()).toBe(false);
});
