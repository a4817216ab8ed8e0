import fc from 'fast-check';
import { Dictionary, Equality, HashSet } from '../../lib';

const fail = () => {
  throw new Error('must not be called');
};

/** Each method on arrays of distinct numbers, with the order of items that the native method gives. */
const within = (items) => (item) => items.includes(item);
const outside = (items) => (item) => !items.includes(item);
const MODELS = {
  union: (a, b) => [...a, ...b.filter(outside(a))],
  intersection: (a, b, size) => (a.length <= size ? a.filter(within(b)) : b.filter(within(a))),
  difference: (a, b) => a.filter(outside(b)),
  symmetricDifference: (a, b) => [...a.filter(outside(b)), ...b.filter(outside(a))],
  isSubsetOf: (a, b) => a.every(within(b)),
  isSupersetOf: (a, b) => b.every(within(a)),
  isDisjointFrom: (a, b) => a.every(outside(b)),
};
const METHODS = Object.keys(MODELS);

function bareSetLike(items) {
  const set = new Set(items);
  const keys = () => ((iterator) => ({ next: () => iterator.next() }))(set.keys());
  return { size: set.size, has: (item) => set.has(item), keys };
}

describe('the set methods', () => {
  const numbers = fc.array(fc.nat(5), { maxLength: 6 });
  const kind = fc.constantFrom(
    [undefined, (x) => x],
    [undefined, (x) => [x]],
    [Equality.identity, (x) => x],
    [Equality.ignoreCase, (x, index) => (index % 2 ? 'abcdef' : 'ABCDEF')[x]],
  );
  const container = fc.constantFrom(
    (items) => new Set(items),
    (items) => new Map(items.map((item) => [item, 0])),
    (items) => new HashSet(items),
    (items) => new HashSet(items, Equality.identity),
    (items) => new Dictionary(items.map((item) => [item, 0])),
    bareSetLike,
  );

  it.each(METHODS)("%s goes by the set's equality, whatever holds the other items", (method) => {
    const property = fc.property(numbers, numbers, kind, container, (a, b, [equality, item], hold) => {
      const [set, other] = [new HashSet(a.map(item), equality), hold(b.map(item))];
      const expected = MODELS[method]([...new Set(a)], [...new Set(b)], other.size);
      const result = set[method](other);
      if (typeof expected === 'boolean') return expect(result).toBe(expected);
      const text = (value) => JSON.stringify(value).toLowerCase();
      expect(text([...result])).toBe(text(expected.map(item)));
      expect(result instanceof HashSet && expected.every((x) => result.has(item(x, 1)) && result.has(item(x, 0)))).toBe(
        true,
      );
      expect(set.size).toBe(new Set(a).size);
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });

  it("ignore the other set's looser equality, and keep this set's items", () => {
    for (const other of [new HashSet(['A'], Equality.ignoreCase), new Dictionary([['A', 1]], Equality.ignoreCase)])
      expect(new HashSet(['a']).isSubsetOf(other)).toBe(false);
    expect([...new HashSet(['a', 'b'], Equality.ignoreCase).intersection(new Set('A'))]).toEqual(['a']);
  });

  it.each([Infinity, 1e9])('ask a set of size %d, and do not list it', (size) => {
    const [set, even] = [new HashSet([1, 2]), { size, has: (x) => x % 2 === 0, keys: fail }];
    expect([[...set.intersection(even)], [...set.difference(even)]]).toEqual([[2], [1]]);
    expect([set.isSubsetOf(even), set.isDisjointFrom(even)]).toEqual([false, false]);
  });

  it("close the other set's keys when the answer comes early", () => {
    const iterator = (function* () {
      yield* [[9], [8]];
    })();
    expect(new HashSet([[1], [2]]).isSupersetOf({ size: 2, has: fail, keys: () => iterator })).toBe(false);
    expect(iterator.next().done).toBe(true);
    expect(new HashSet().isSupersetOf({ size: Infinity, has: fail, keys: fail })).toBe(false);
  });

  it.each(METHODS)('%s refuses what is not like a set', (method) => {
    for (const other of [undefined, [1], 'a', { size: 1, has: fail }, { has: fail, keys: fail }])
      expect(() => new HashSet()[method](other)).toThrow(`${method}: other must be a set`);
    expect(() => new HashSet()[method]({ size: -1, has: fail, keys: fail })).toThrow(RangeError);
  });
});

describe('Dictionary', () => {
  it('gets or inserts by value', () => {
    const dictionary = new Dictionary([[[1], undefined]]);
    expect([dictionary.getOrInsert([1], 0), dictionary.getOrInsertComputed([1], fail)]).toEqual([undefined, undefined]);
    expect([dictionary.getOrInsert([2], 2), dictionary.getOrInsertComputed([3], ([x]) => x)]).toEqual([2, 3]);
    expect(() => dictionary.getOrInsertComputed([4], fail)).toThrow('must not be called');
    expect(() => dictionary.getOrInsertComputed([1], 1)).toThrow('compute must be a function');
    expect([...dictionary.keys()]).toEqual([[1], [2], [3]]);
  });

  it('groups by value', () => {
    const groups = Dictionary.groupBy('abc', (_, index) => [index % 2]);
    expect([groups.get([0]), groups.get([1]), groups.size]).toEqual([['a', 'c'], ['b'], 2]);
  });
});
