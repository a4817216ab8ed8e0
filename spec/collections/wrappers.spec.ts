import { deepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { Dictionary, Equality, HashSet, Seq } from '../../lib';
import { reactive } from './reactive';

describe.each([
  ['a reactive proxy', (collection) => reactive(collection)],
  ['two proxies', (collection) => new Proxy(reactive(collection), {})],
])('behind %s', (_, wrap) => {
  it('a Dictionary works', () => {
    const dictionary = wrap(new Dictionary([[[1], 'one']]));
    expect([dictionary.tryAdd([1], 0), dictionary.tryAdd([2], 'two'), dictionary.get([1])]).toEqual([
      false,
      true,
      'one',
    ]);
    expect([dictionary.getOrInsert([2], 0), dictionary.getOrInsertComputed([3], String)]).toEqual(['two', '3']);
    expect([dictionary.delete([1]), dictionary.has([1]), dictionary.size]).toEqual([true, false, 2]);
    const seen = [];
    dictionary.forEach((value, key) => seen.push([key, value]));
    expect([[...dictionary], [...dictionary.entries()], Seq.from(dictionary).toArray()]).toEqual([seen, seen, seen]);
    expect([...dictionary.keys(), ...dictionary.values()]).toEqual([[2], [3], 'two', '3']);
    dictionary.clear();
    expect(dictionary.size).toBe(0);
  });

  it('a HashSet works', () => {
    const set = wrap(new HashSet([[1]]));
    expect([set.tryAdd([1]), set.tryAdd([2]), set.delete([1]), set.has([2])]).toEqual([false, true, true, true]);
    expect([...set.union(wrap(new HashSet([[2], [3]])))]).toEqual([[2], [3]]);
    expect(set.isSubsetOf(wrap(new HashSet([[2], [3]])))).toBe(true);
    set.unionWith([[3], [4], [5]]);
    set.exceptWith([[4]]);
    set.intersectWith(wrap(new HashSet([[2], [3]])));
    expect([set.setEquals([[3], [2]]), set.contains([3]), set.toJSON()]).toEqual([true, true, [[2], [3]]]);
    set.clear();
    expect([...set]).toEqual([]);
  });
});

it.each([
  [Dictionary, (dictionary) => dictionary.tryAdd('a', 1), 'set'],
  [Dictionary, (dictionary) => dictionary.getOrInsert('a', 1), 'set'],
  [Dictionary, (dictionary) => dictionary.getOrInsertComputed('a', String), 'set'],
  [HashSet, (set) => set.tryAdd('a'), 'add'],
  [HashSet, (set) => set.unionWith('a'), 'add'],
  [HashSet, (set) => set.add('a').exceptWith('a'), 'delete'],
  [HashSet, (set) => set.add('a').intersectWith(''), 'delete'],
  [HashSet, (set) => set.setEquals('a'), 'size'],
  [HashSet, (set) => set.union(new Set()), 'size'],
  [HashSet, (set) => new HashSet().isDisjointFrom(set), 'size'],
])('a reactive proxy sees what a method does (%#)', (Type, action, seen) => {
  const log = [];
  action(reactive(new Type(), log));
  expect(log).toContain(seen);
});

it.each([HashSet, Dictionary])('a collection with its own equality is of the same class as any other (%#)', (Type) => {
  const collection = new Type(null, Equality.ignoreCase);
  expect(collection.constructor).toBe(Type);
  expect(collection).toStrictEqual(new Type());
  expect(Reflect.ownKeys(collection)).toEqual([]);
});

it('a collection shows and compares as its items alone, and works when frozen', () => {
  const make = () => new HashSet(['a'], Equality.ignoreCase);
  expect(inspect(make())).toMatch(/^HashSet\(1\) (\[Set\] )?\{ 'a' \}$/);
  expect(make()).toStrictEqual(make());
  deepStrictEqual(make(), new HashSet(['a']));
  expect(Object.freeze(make()).add('b').has('B')).toBe(true);
});

it('a collection has the native iterator, which the shortcuts need, and may be given another', () => {
  const set = new HashSet([1]);
  expect(set[Symbol.iterator]).toBe(Set.prototype[Symbol.iterator]);
  expect(new Dictionary()[Symbol.iterator]).toBe(Map.prototype[Symbol.iterator]);
  set[Symbol.iterator] = () => [2].values();
  expect([...set, ...new HashSet([3])]).toEqual([2, 3]);
});
