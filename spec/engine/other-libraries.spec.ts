/** Sequences and sources as other libraries hand them over. spec/smoke tries the real packages. */
import { Seq } from '../../lib';
import { describeInEachMode } from '../support/modes';
import { failureOf, gen, plain, thrown } from '../support/values';

const isWrapped = (value) =>
  Object.isExtensible(value) && /^\[object (Object|Array)\]$/.test(Object.prototype.toString.call(value));

/** Wraps what Vue wraps: plain objects, instances and arrays, as they are reached. */
const reactive = (value) =>
  isWrapped(value) ? new Proxy(value, { get: (...args) => reactive(Reflect.get(...args)) }) : value;

/** Copies what lodash copies. */
function copied(value) {
  if (!isWrapped(value)) return value;
  if (Array.isArray(value)) return value.map(copied);
  const copy = Object.create(Object.getPrototypeOf(value));
  for (const key of Reflect.ownKeys(value)) copy[key] = copied(value[key]);
  return copy;
}

describe.each([
  ['reactive state', reactive],
  ['a deep copy', copied],
  ['a plain proxy', (value) => new Proxy(value, {})],
])('a sequence in %s', (_, wrap) => {
  const words = Seq.of('bb', 'c', 'a');
  const byLength = words.orderBy((word) => word.length);

  it('keeps its thenBy, and takes another', () => {
    expect(wrap(byLength.thenBy((word) => word)).toArray()).toEqual(['a', 'c', 'bb']);
    expect(
      wrap(byLength)
        .thenBy((word) => word)
        .toArray(),
    ).toEqual(['a', 'c', 'bb']);
  });

  it('is a second input, a grouping, a lookup and a memo as before', () => {
    expect(
      Seq.of('z')
        .concat(wrap(byLength.thenBy(String)))
        .toArray(),
    ).toEqual(['z', 'a', 'c', 'bb']);
    expect(plain(wrap(words.groupBy((word) => word.length).last()))).toEqual({ key: 1, items: ['c', 'a'] });
    expect(
      wrap(words.toLookup((word) => [word.length]))
        .get([1])
        .toArray(),
    ).toEqual(['c', 'a']);
    const memo = wrap(Seq.from(gen(1, 2)).memoize());
    expect([memo.sum(), memo.sum(), memo.dispose()]).toEqual([3, 3, undefined]);
  });

  it('shows its chain', () => {
    expect(String(wrap(words.groupBy(String)).chunkBy(String))).toBe(
      'Seq.of("bb", "c", "a").groupBy(String).chunkBy(String)',
    );
  });

  it('has an iterator that works there too', () => {
    const iterator = wrap(words[Symbol.iterator]());
    expect([iterator.next().value, iterator.return().done, iterator.next().done]).toEqual(['bb', true, true]);
  });
});

it('keeps thenBy behind a proxy that wraps every object', () => {
  const deep = (value) =>
    typeof value === 'object' && Object.isExtensible(value)
      ? new Proxy(value, { get: (...args) => deep(Reflect.get(...args)) })
      : value;
  const sorted = Seq.of('bb', 'c', 'a')
    .orderBy((word) => word.length)
    .thenBy(String);
  expect(deep(sorted).toArray()).toEqual(['a', 'c', 'bb']);
});

it('can be frozen by a walk that knows nothing of cycles', () => {
  const freeze = (value) => {
    if (typeof value === 'object') for (const key of Reflect.ownKeys(value)) if (key !== 'operator') freeze(value[key]);
    return Object.freeze(value);
  };
  expect(freeze(Seq.of(1, 2).where((x) => x > 1)).toArray()).toEqual([2]);
});

describeInEachMode('one iterator that an iterable hands out each time', () => {
  const sharing = (iterator) => ({ [Symbol.iterator]: () => iterator });
  const nothing = () => ({ next: () => ({ done: true }) });

  it('is empty each time if it has no items', () => {
    const empty = sharing(nothing());
    expect([
      Seq.from(empty).toArray(),
      [...Seq.from(empty)],
      Seq.of(1, 2)
        .selectMany(() => empty)
        .toArray(),
    ]).toEqual([[], [], []]);
    expect(Seq.from(empty).concat(empty).zipLongest(empty, empty).toArray()).toEqual([]);
    expect(Seq.of(empty, [1], empty).transpose().toArray()).toEqual([[1]]);
  });

  it('is so too where a callback gives it', () => {
    const empty = nothing();
    expect(
      Seq.of(1, 2)
        .selectMany(() => empty)
        .count(),
    ).toBe(0);
  });

  it.each([1, 2, 16, 17, 200])('is refused once it has given %d items', (count) => {
    const source = sharing(gen(...Array(count).keys()));
    expect(Seq.from(source).count()).toBe(count);
    expect(failureOf(() => Seq.from(source).count())).toBe('ALREADY_ENUMERATED');
  });

  it('is refused once it was closed unread, or is being read', () => {
    const unread = nothing();
    Seq.from(unread).take(0).toArray();
    expect(failureOf(() => Seq.from(sharing(unread)).count())).toBe('ALREADY_ENUMERATED');
    const row = sharing(gen(1, 2));
    expect(failureOf(() => Seq.of(row, row).transpose().toArray())).toBe('ALREADY_ENUMERATED');
  });
});

describeInEachMode('a typed array that is detached during a run', () => {
  it.each([
    ['as the source', (bytes) => Seq.from(bytes)],
    ['behind a slice', (bytes) => Seq.from(bytes).skip(1).take(5)],
    ['as a second input', (bytes) => Seq.range(0, 9).zip(bytes)],
    ['from a callback', (bytes) => Seq.of(0).selectMany(() => bytes)],
  ])('is a TypeError %s', (_, read) => {
    const bytes = new Int8Array(8);
    const detach = (_, index) => index === 2 && structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    expect(failureOf(() => read(bytes).tap(detach).toArray())).toBe('TypeError');
    expect(failureOf(() => Seq.from(bytes).takeLast(1).toArray())).toBe('TypeError');
  });
});

describe('advice', () => {
  it.each([
    [new Map([[1, 2]]), 'Seq.from(() => map.values())'],
    [new Set([1]), 'Seq.from(() => set.values())'],
    [[1], 'Seq.from(() => array.values())'],
  ])('for a second run over the iterator of %p is a function that makes it', (collection, advice) => {
    const seq = Seq.from(collection.values());
    seq.count();
    expect(() => seq.count()).toThrow(advice);
  });

  it('for what is only like an array is Array.from', () => {
    const { message } = thrown(() => Seq.from({ length: 2, 0: 'a', 1: 'b' }));
    expect([message.includes('Array.from'), message.includes('Object.values')]).toEqual([true, false]);
    expect(() => Seq.from({ length: 120, width: 3 })).toThrow('Object.values');
  });
});
