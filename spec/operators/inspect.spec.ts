import { inspect } from 'node:util';
import { Equality, Seq } from '../../lib';
import { readLines } from '../../lib/node';
import { gen } from '../support/values';
import { inWorld } from '../support/world';

const parity = new Function('return x => x % 2')();

describe('toString and util.inspect', () => {
  it.each([
    [
      Seq.from([1, 2, 3, 4, 5, 6]).skipLast(2).chunkBy(parity),
      'Seq.from([1, 2, 3, 4, … 2 more]).skipLast(2).chunkBy(x => x % 2)',
    ],
    [Seq.of('a', undefined).append(undefined).distinct(), 'Seq.of("a", undefined).append(undefined).distinct()'],
    [
      Seq.empty().concat([1], gen(), Seq.repeat(1).take(2)),
      'Seq.empty().concat([1], Generator {}, Seq.repeat(1).take(2))',
    ],
    [Seq.range(0, 2).unionBy(Seq.of(1), parity), 'Seq.range(0, 2).unionBy(Seq.of(1), x => x % 2)'],
    [
      Seq.from(gen).orderBy(parity).thenByDescending(String),
      'Seq.from(gen).orderBy(x => x % 2).thenByDescending(String)',
    ],
    [
      Seq.repeat(undefined).distinct(Equality.ignoreCase).chunkBy(String, Equality.identity),
      'Seq.repeat(undefined).distinct([Equality]).chunkBy(String, [Equality])',
    ],
    [Seq.of(1).rightJoin([2], Number, Number), 'Seq.of(1).rightJoin([2], Number, Number)'],
    [readLines('app.log').slice(undefined, 2), 'readLines("app.log").slice(undefined, 2)'],
  ])('show the chain (%#)', (seq, text) => {
    expect([String(seq), inspect(seq)]).toEqual([text, text]);
  });

  it('never run it', () => {
    const world = inWorld((world) => {
      const seq = Seq.from(world.iterable([1])).select(world.fn(parity));
      expect([String(seq), inspect({ seq }), seq.explain()].join()).toContain('select');
    });
    expect(world.log).toEqual([]);
  });

  it('show the keys and items of groupings and lookups', () => {
    const lookup = Seq.of(1, 2, 3).toLookup(parity);
    expect(String(lookup)).toBe('Lookup(2) [Grouping(1) [1, 3], Grouping(0) [2]]');
    expect(inspect(lookup, { depth: null })).toBe('Lookup(2) [ Grouping(1) [ 1, 3 ], Grouping(0) [ 2 ] ]');
  });

  it('end on a grouping that holds itself', () => {
    const item = {};
    item.group = Seq.of(item)
      .groupBy(() => 1)
      .first();
    expect(String(item.group)).toContain('…');
    expect(item.group.preview()).toContain('…');
    expect(inspect(item.group)).toContain('Grouping(1)');
  });
});

describe('preview', () => {
  it.each([
    [Seq.empty(), 3, '[]'],
    [Seq.of(1, 'a', null), 3, '[1, "a", null]'],
    [Seq.infiniteSequence(1), 2, '[1, 2, …]'],
    [Seq.of({ inner: Seq.of(1) }, new Map()), 2, '[{ inner: [1] }, Map []]'],
    [Seq.range(1, 4).chunkLazy(3), 5, '[[1, 2, 3], [4]]'],
    [
      Seq.of(Seq.from(gen(1))),
      5,
      '[\n  Seq.from(Generator {}) (not run: it can be read only once; memoize() it to look)\n]',
    ],
    [
      Seq.repeat('long enough to be on a line of its own', 2),
      2,
      `[\n  ${Array(2).fill('"long enough to be on a line of its own"').join(',\n  ')}\n]`,
    ],
    [
      Seq.repeat(1).reverse(),
      2,
      '[…] (threw SeqError: reverse: needs all of a sequence that is endless; end it first, with take or takeWhile)',
    ],
    [
      Seq.of(1).concat(() => {
        throw 'text';
      }),
      2,
      '[1, …] (threw "text")',
    ],
  ])('shows the first items (%#)', (seq, count, text) => {
    expect(seq.preview(count)).toBe(text);
  });

  it('shows 20 by default, and pulls one more to know of others', () => {
    const world = inWorld((world) =>
      expect(Seq.from(world.iterable(Array(30).fill(1000))).preview()).toBe(`[${'1000, '.repeat(20)}…]`),
    );
    expect(world.events('next')).toHaveLength(21);
  });

  it('gives up on a search that never matches, closes the source, and leaves later runs alone', () => {
    let pulls = 0;
    let closed = 0;
    const ones = () => ({ next: () => ({ value: ++pulls }), return: () => closed++ });
    expect(
      Seq.from(ones)
        .where((x) => x === 1)
        .catch(() => [0])
        .preview(),
    ).toBe('[1, …] (gave up after 1000000 pulls)');
    expect([pulls > 999_000 && pulls <= 1_000_000, closed]).toEqual([true, 1]);
    expect(Seq.range(0, 1_100_000).count(parity)).toBe(550_000);
  });

  it('gives up on a second input that never yields anything new', () => {
    expect(Seq.traverseDepthFirst(0, () => Seq.repeat(0)).preview()).toBe('[0, …] (gave up after 1000000 pulls)');
  });

  it('does no harm to a memo by giving up', () => {
    const memo = Seq.from(Seq.infiniteSequence(0)[Symbol.iterator]())
      .where((x) => x % 600_000 === 0)
      .memoize();
    expect(memo.preview()).toMatch(/^\[0, .*gave up/);
    expect(memo.take(3).toArray()).toEqual([0, 600_000, 1_200_000]);
  });

  it.each([
    ['an iterator', () => Seq.from(gen(1, 2))],
    ['an iterator as a second input', () => Seq.of(1).concat(Seq.from(gen(2)).select(Number))],
    ['share', () => Seq.of(1, 2).share()],
    ['once', () => Seq.of(1, 2).once()],
    ['nullIfEmpty', () => Seq.from(() => gen(1, 2)).nullIfEmpty()],
    ['splitFirst', () => Seq.of(0, 1, 2).splitFirst()[1]],
  ])('does not consume %s, but shows it behind memoize', (_, make) => {
    const seq = make().select(Number);
    expect(seq.preview()).toBe(`${seq} (not run: it can be read only once; memoize() it to look)`);
    expect(seq.memoize().preview()).toBe('[1, 2]');
  });
});

describe('explain', () => {
  it('has a line for each step', () => {
    expect(
      Seq.from([1, 2])
        .skip(1)
        .skipLast(1)
        .take(9)
        .distinct()
        .orderBy(parity)
        .skip(2)
        .take(3)
        .reverse()
        .explain()
        .split('\n'),
    ).toEqual([
      'Seq.from([1, 2]): source; read by index',
      '.skip(1): streams; holds O(1) items; shortcut: by index',
      '.skipLast(1): streams; holds a window; shortcut: by index if no callback follows',
      '.take(9): streams; holds O(1) items',
      '.distinct(): streams; holds its keys',
      '.orderBy(x => x % 2): buffers; holds O(5) items; shortcut: top 5',
      '.skip(2): streams; holds O(1) items',
      '.take(3): streams; holds O(1) items',
      '.reverse(): buffers; holds all items',
    ]);
  });

  it('claims no shortcut that does not apply', () => {
    expect(Seq.from(new Set()).slice(1).rightJoin([], parity, parity).explain()).toMatch(
      /slice.*O\(1\) items\n.*buffers/,
    );
    expect(Seq.from(new Set()).skip(1).order().explain()).not.toContain('shortcut');
    expect(Seq.of(1).takeLast(2).skipLast(1).explain()).toMatch(/skipLast.*by index$/);
  });
});
