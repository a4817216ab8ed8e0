/** `HashSet` and `Dictionary` in other libraries' state, and beside the runtime's own set methods. */
import assert from 'node:assert/strict';
import { enableMapSet, produce } from 'immer';
import lodash from 'lodash';
import { Dictionary, Equality, HashSet, Seq } from 'seqline';
import { computed, reactive, ref, shallowReactive, toRaw } from 'vue';
import { runChecks } from './check.mjs';

const checks = {};

for (const [name, wrap] of Object.entries({
  ref: (value) => ref(value).value,
  'nested reactive': (value) => reactive({ value }).value,
  shallowReactive,
  cloneDeep: (value) => lodash.cloneDeep({ value }).value,
  'cloneDeep after toRaw': (value) => lodash.cloneDeep(toRaw(reactive(value))),
})) {
  const keepsEquality = !name.startsWith('cloneDeep');
  checks[`a Dictionary in ${name}`] = () => {
    const dictionary = wrap(new Dictionary([[[1], 'one']]));
    assert.deepEqual([dictionary.tryAdd('a', 1), dictionary.tryAdd([1], 2), dictionary.get([1])], [true, false, 'one']);
    assert.deepEqual([dictionary.getOrInsert([1], 0), dictionary.getOrInsertComputed([2], () => 2)], ['one', 2]);
    assert.deepEqual([dictionary.delete([1]), dictionary.size, [...dictionary.values()]], [true, 2, [1, 2]]);
    assert.equal(Seq.from(dictionary).count(), 2);
    assert.equal(wrap(new Dictionary([['a', 1]], Equality.ignoreCase)).get('A'), keepsEquality ? 1 : undefined);
  };
  checks[`a HashSet in ${name}`] = () => {
    const set = wrap(new HashSet([[1]]));
    assert.deepEqual([set.tryAdd([1]), set.tryAdd([2]), set.has([2]), set.size], [false, true, true, 2]);
    assert.deepEqual([...set.intersection(wrap(new HashSet([[2], [3]])))], [[2]]);
    assert.ok(set.union(new Set([[3]])).isSupersetOf(set));
    assert.equal(wrap(new HashSet(['a'], Equality.ignoreCase)).has('A'), keepsEquality);
    assert.equal(wrap(new HashSet([[1], [1]], Equality.identity)).size, keepsEquality ? 2 : 1);
  };
}

runChecks({
  ...checks,
  'Vue sees each change'() {
    const [dictionary, set, other] = [new Dictionary(), new HashSet(), new HashSet([[1], [2]])].map(reactive);
    const state = computed(() => [dictionary.get('a'), dictionary.size, set.intersection(other).size]);
    for (const [change, expected] of [
      [() => {}, [undefined, 0, 0]],
      [() => dictionary.tryAdd('a', 1), [1, 1, 0]],
      [() => dictionary.getOrInsert([1], 1), [1, 2, 0]],
      [() => dictionary.getOrInsertComputed([2], String), [1, 3, 0]],
      [() => set.tryAdd([1]), [1, 3, 1]],
      [() => other.delete([1]), [1, 3, 0]],
      [() => set.unionWith([[2]]), [1, 3, 1]],
      [() => set.exceptWith(other), [1, 3, 0]],
      [() => other.unionWith(set), [1, 3, 1]],
      [() => set.intersectWith([]), [1, 3, 0]],
      [() => dictionary.clear(), [undefined, 0, 0]],
    ]) {
      change();
      assert.deepEqual(state.value, expected);
    }
  },
  'Vue follows an array key where the size is read too'() {
    const dictionary = reactive(new Dictionary([[[1], 'old']]));
    const value = computed(() => dictionary.size && dictionary.get([1]));
    assert.equal(value.value, 'old');
    dictionary.set([1], 'new');
    assert.equal(value.value, 'new');
  },
  'a reactive set knows its entities behind their proxies'() {
    class Entity {}
    const entities = [new Entity(), new Entity()];
    const set = reactive(new HashSet(entities));
    set.intersectWith(set);
    assert.ok(set.setEquals(reactive(entities)));
    set.exceptWith(reactive(entities).slice(1));
    assert.ok(set.size === 1 && set.contains(entities[0]));
  },
  'a deep copy is independent'() {
    const original = new Dictionary([[[1], ['a']]]);
    const copy = lodash.cloneDeep(original);
    copy.get([1]).push('b');
    copy.set([2], []);
    assert.deepEqual([...original], [[[1], ['a']]]);
    assert.ok(copy instanceof Dictionary);
  },
  'a reactive collection is shown'() {
    assert.equal(String(Seq.from(reactive(new Map([['a', 1]])))), 'Seq.from(Map [["a", 1]])');
    assert.equal(String(Seq.from(reactive(new HashSet([[1]])))), 'Seq.from(Set [[1]])');
    assert.throws(() => Seq.of(1).take(reactive(new Set([1]))), /take: count must be .*, got Set \[1\]/);
  },
  'structuredClone and Immer give a plain Map or Set'() {
    enableMapSet();
    const state = { map: new Dictionary([[[1], 1]]), set: new HashSet([[1]]) };
    const cloned = structuredClone(state);
    const changed = produce(state, (draft) => void (draft.map.set('a', 1), draft.set.add('a')));
    for (const { map, set } of [cloned, changed]) {
      assert.deepEqual([map.constructor, set.constructor, map.has([1]), set.has([1])], [Map, Set, false, false]);
      assert.ok(new Dictionary(map).has([1]) && new HashSet(set).has([1]));
    }
  },
  'the set methods go by value, and on primitives agree with any native ones'() {
    const [a, b] = [new HashSet([[1]]), new HashSet([[1], [2]])];
    assert.deepEqual([a.intersection(b).size, b.intersection(a).size], [1, 1]);
    const lists = [[], [1], [2, 1], [1, 2, 3], [4, 3, NaN, 1], [5]];
    const plain = (result) => (typeof result === 'boolean' ? result : [...result]);
    for (const method of Object.getOwnPropertyNames(Set.prototype).filter((name) =>
      /^is|union|section|ence/.test(name),
    ))
      for (const left of lists)
        for (const right of lists.map((items) => new Set(items)))
          assert.deepEqual(plain(new HashSet(left)[method](right)), plain(new Set(left)[method](right)), method);
  },
  'no method of the runtime that takes a key is inherited, since it would bypass the equality'() {
    for (const { prototype } of [HashSet, Dictionary]) {
      const names = Object.getOwnPropertyNames(Object.getPrototypeOf(prototype));
      assert.deepEqual(names.filter((name) => !Object.hasOwn(prototype, name)).sort(), [
        'entries',
        'forEach',
        'keys',
        'size',
        'values',
      ]);
    }
  },
});
