/** A `Seq` in other libraries' state, and their iterables as sources. */
import assert from 'node:assert/strict';
import { empty } from 'effect/Iterable';
import lodash from 'lodash';
import { Seq } from 'seqline';
import { computed, reactive, ref } from 'vue';
import { runChecks } from './check.mjs';

const words = () => Seq.of('bb', 'c', 'a');
const byLength = (word) => word.length;
const checks = {};

for (const [name, wrap] of Object.entries({
  ref: (value) => ref(value).value,
  'nested reactive': (value) => reactive({ value }).value,
  cloneDeep: (value) => lodash.cloneDeep({ value }).value,
  Proxy: (value) => new Proxy(value, {}),
})) {
  checks[`thenBy in ${name}`] = () => {
    assert.deepEqual(wrap(words().orderBy(byLength).thenBy(String)).toArray(), ['a', 'c', 'bb']);
    assert.deepEqual(wrap(words().orderBy(byLength)).thenBy(String).take(2).toArray(), ['a', 'c']);
  };
  checks[`a grouping in ${name}`] = () => {
    const group = wrap(words().groupBy(byLength).last());
    assert.deepEqual([group.key, group.toArray()], [1, ['c', 'a']]);
  };
  checks[`a lookup in ${name}`] = () => {
    const lookup = wrap(words().toLookup((word) => [word.length]));
    assert.deepEqual([lookup.size, lookup.has([2]), lookup.get([1]).toArray()], [2, true, ['c', 'a']]);
  };
  checks[`memoize in ${name}`] = () => {
    let pulls = 0;
    const original = words()
      .select((word) => (pulls++, word))
      .memoize();
    const memo = wrap(original);
    assert.deepEqual([memo.first(), memo.toArray(), original.count(), pulls], ['bb', ['bb', 'c', 'a'], 3, 3]);
  };
  checks[`disposing of a memo in ${name}`] = () => {
    let closed = 0;
    const memo = wrap(
      words()
        .finally(() => closed++)
        .memoize(),
    );
    memo.first();
    memo.dispose();
    assert.equal(closed, 1);
    assert.throws(() => memo.toArray(), { code: 'DISPOSED' });
  };
  checks[`a second input in ${name}`] = () => {
    const sorted = () => words().orderBy(byLength).thenBy(String);
    assert.deepEqual(Seq.of('x').concat(wrap(sorted())).toArray(), ['x', 'a', 'c', 'bb']);
    assert.deepEqual(wrap(Seq.of(1).zip(sorted())).toArray(), [[1, 'a']]);
  };
  checks[`a sequence over an iterator in ${name}`] = () => {
    const once = wrap(Seq.from(['a', 'b'].values()));
    assert.deepEqual(once.toArray(), ['a', 'b']);
    assert.throws(() => once.toArray(), { code: 'ALREADY_ENUMERATED' });
  };
  checks[`the text of a sequence in ${name}`] = () => {
    assert.equal(String(wrap(words().skip(1))), String(words().skip(1)));
  };
  if (name === 'cloneDeep') continue;
  checks[`an iterator in ${name}`] = () => {
    let closed = 0;
    const iterator = wrap(
      words()
        .finally(() => closed++)
        [Symbol.iterator](),
    );
    assert.deepEqual([iterator.next().value, iterator.return().done, closed], ['bb', true, 1]);
  };
}

runChecks({
  ...checks,
  'a chain over a reactive array follows it'() {
    const numbers = reactive([1, 2]);
    const sum = computed(() => Seq.from(numbers).sum());
    assert.equal(sum.value, 3);
    numbers.push(3);
    assert.equal(sum.value, 6);
  },
  "effect's empty() in two chains"() {
    assert.deepEqual([Seq.from(empty()).toArray(), Seq.from(empty()).toArray()], [[], []]);
    assert.deepEqual(Seq.of(1).concat(empty()).concat(empty()).toArray(), [1]);
  },
});
