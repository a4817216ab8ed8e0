import { Dictionary, Equality, HashSet, Seq } from '../../lib';
import { failureOf, gen } from '../support/values';

const METHODS = ['unionWith', 'intersectWith', 'exceptWith', 'setEquals'];

/** The answer of the method, or else the items that it leaves. */
function outcome(method, items, other) {
  const set = new HashSet(items, Equality.ignoreCase);
  return set[method](other(set)) ?? [...set].join('');
}

it.each([
  ['repeats', 'abc', () => 'CCdAd', ['abcd', 'ac', 'b', false]],
  ['the same items', 'ab', () => 'BAB', ['ab', 'ab', '', true]],
  ['as many items', 'ab', () => 'aA', ['ab', 'a', 'b', false]],
  ['nothing', 'ab', () => [], ['ab', '', 'ab', false]],
  ['an empty set', '', () => 'ab', ['ab', '', '', false]],
  ['the set itself', 'ab', (set) => set, ['ab', 'ab', '', true]],
  ['a query over the set', 'ab', (set) => Seq.from(set).select((x) => x + x), ['abaabb', '', 'ab', false]],
  ['a set with another equality', 'ab', () => new HashSet('ABa'), ['ab', 'ab', '', true]],
])("C#'s set methods with %s", (_, items, other, expected) => {
  expect(METHODS.map((method) => outcome(method, items, other))).toEqual(expected);
});

describe.each(METHODS)('%s', (method) => {
  it.each(['', 'a', 'abc'])('reads a one-shot argument once and closes it (%#)', (items) => {
    const log = [];
    function* once() {
      try {
        log.push('open');
        yield* 'abc';
      } finally {
        log.push('close');
      }
    }
    expect(outcome(method, items, once)).toBe(outcome(method, items, () => 'abc'));
    expect(log).toEqual(['open', 'close']);
  });

  it.each([
    ['a chain', (spent) => Seq.from(spent).count()],
    ['another set', (spent) => new HashSet().unionWith(spent)],
  ])('refuses an iterator that %s has read, also behind an iterable', (_, spend) => {
    const set = new HashSet([1, 2]);
    const spent = gen(1, 3);
    spend(spent);
    for (const other of [spent, { [Symbol.iterator]: () => spent }])
      expect(failureOf(() => set[method](other))).toBe('ALREADY_ENUMERATED');
    expect([...set]).toEqual([1, 2]);
  });

  it('reads again what has a next of its own, or hands out one empty iterator', () => {
    const empty = gen();
    for (const other of [{ next() {}, [Symbol.iterator]: () => gen('a') }, { [Symbol.iterator]: () => empty }]) {
      const expected = outcome(method, 'ab', () => Seq.from(other).toArray());
      expect([1, 2].map(() => outcome(method, 'ab', () => other))).toEqual([expected, expected]);
    }
  });

  it('takes an iterator from later chains', () => {
    const spent = gen(1);
    new HashSet([1])[method](spent);
    expect(failureOf(() => Seq.from(spent).count())).toBe('ALREADY_ENUMERATED');
  });

  it('leaves the set as it was when the argument fails or is none', () => {
    const set = new HashSet([1, 2]);
    expect(() => set[method](Seq.of(1, 0).select((x) => x || Seq.empty().first()))).toThrow(/first/);
    expect(() => set[method](null)).toThrow(`${method}: other must be an iterable, got null`);
    expect([...set]).toEqual([1, 2]);
  });
});

it('getValueOrDefault falls back only for a missing key, and adds nothing', () => {
  const dictionary = new Dictionary([
    [[1], undefined],
    [[2], 0],
  ]);
  expect([1, 2, 3].map((key) => dictionary.getValueOrDefault([key], 'none'))).toEqual([undefined, 0, 'none']);
  expect(dictionary.getValueOrDefault([3])).toBeUndefined();
  expect([dictionary.containsKey([1]), dictionary.containsKey([3])]).toEqual([true, false]);
});

it('getOrInsertComputed gives -0 to its callback as 0, as a Map does', () => {
  expect(new Dictionary().getOrInsertComputed(-0, (key) => key)).toBe(0);
});

it('a collection comes back from its JSON', () => {
  const { set, map } = JSON.parse(JSON.stringify({ set: new HashSet([[1]]), map: new Dictionary([[[1], 2]]) }));
  expect([new HashSet(set).contains([1]), new Dictionary(map).get([1])]).toEqual([true, 2]);
});
