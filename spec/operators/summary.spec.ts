import { Seq } from '../../lib';
import { cache } from '../../lib/engine/compiler/cache';
import { describeInEachMode, inMode } from '../support/modes';
import { failureOf, plain, thrown } from '../support/values';
import { inWorld } from '../support/world';

const isEven = (x) => x % 2 === 0;

describeInEachMode('summarize', () => {
  it('stops feeding a branch that is decided, and stops reading when all are', () => {
    const seen = [];
    const world = inWorld((world) => {
      const result = Seq.from(world.iterable([1, 2, 3, 4, 5])).summarize({
        early: (s) => s.any((x) => (seen.push(x), x === 2)),
        third: (s) => s.elementAt(2),
      });
      expect(result).toEqual({ early: true, third: 3 });
    });
    expect(seen).toEqual([1, 2]);
    expect(world.events('next')).toHaveLength(3);
  });

  it('opens nothing where no branch needs an item', () => {
    const world = inWorld((world) => {
      const seq = Seq.from(world.iterable([1]));
      expect(seq.summarize({})).toEqual({});
      expect(seq.allConditions()).toBe(true);
      expect(
        seq.summarize({ none: (s) => s.take(0).count(), length: (s) => s.tryGetNonEnumeratedCount() }),
      ).toStrictEqual({ none: 0, length: undefined });
    });
    expect(world.log).toEqual([]);
  });

  it.each([
    ...[
      'first',
      'last',
      'firstOrDefault',
      'lastOrDefault',
      'any',
      'all',
      'count',
      'longCount',
      'minBy',
      'maxBy',
      'toLookup',
    ].map((name) => [name, [isEven]]),
    ...['sum', 'average', 'min', 'max', 'toArray', 'toList', 'toHashSet', 'toSet'].map((name) => [name, []]),
    ...['single', 'singleOrDefault'].map((name) => [name, [(x) => x === 4]]),
    ...['elementAt', 'elementAtOrDefault', 'contains'].map((name) => [name, [2]]),
    ...['toDictionary', 'toMap', 'toObject'].map((name) => [name, [String]]),
    ['aggregate', [(a, b) => a - b]],
  ])('gives what Seq gives for %s', (name, args) => {
    const middle = (s) =>
      s
        .skip(1)
        .skip(1)
        .skipWhile(isEven)
        .distinctBy(Math.abs)
        .takeWhile((x) => x < 9);
    const chain = (s) => middle(s)[name](...args);
    const seq = Seq.of(0, 0, 6, 5, -5, 4, 2, 7, 9, 1);
    expect(plain(seq.summarize({ result: chain }).result)).toEqual(plain(chain(seq)));
  });

  it('keeps the order of the names, and takes __proto__ for one', () => {
    const result = Seq.of(1, 2).summarize({ sum: (s) => s.sum(), ['__proto__']: (s) => s.first() });
    expect(Object.entries(result)).toEqual([
      ['sum', 3],
      ['__proto__', 1],
    ]);
  });

  it('lets folds share the start of a branch, and chain their maps', () => {
    const fold = (s) =>
      s
        .count()
        .map((n) => n + 1)
        .map((n) => n * 10);
    expect(Seq.of(1, 2).summarize({ a: fold, b: fold })).toEqual({ a: 30, b: 30 });
    expect(failureOf(() => Seq.of(1).summarize({ a: (s) => s.count().map(null) }))).toBe('TypeError');
  });

  it('refuses an endless input if a branch needs all of it', () => {
    const endless = Seq.infiniteSequence(1);
    expect(failureOf(() => endless.summarize({ a: (s) => s.first(), b: (s) => s.where(isEven).count() }))).toBe(
      'ENDLESS',
    );
    expect(endless.summarize({ a: (s) => s.first(), b: (s) => s.take(3).sum() })).toEqual({ a: 1, b: 6 });
  });
});

describeInEachMode('allConditions', () => {
  it('stops at the first false, in the middle of an item', () => {
    const seen = [];
    const world = inWorld((world) => {
      const seq = Seq.from(world.iterable([1, 2, 3, 4]));
      expect(
        seq.allConditions(
          (s) => s.all((x) => x < 2),
          (s) => s.all((x) => seen.push(x)),
        ),
      ).toBe(false);
    });
    expect(seen).toEqual([1]);
    expect(world.events('next')).toHaveLength(2);
  });

  it('asks no later condition once one is false, at the start or at the end', () => {
    const mean = (s) => s.average().map((mean) => mean > 0);
    expect(Seq.empty().allConditions((s) => s.any(), mean)).toBe(false);
    expect(
      Seq.empty().allConditions(
        (s) => s.take(0).any(),
        (s) => s.take(0).first(),
      ),
    ).toBe(false);
    expect(failureOf(() => Seq.empty().allConditions(mean))).toBe('EMPTY');
  });

  it('refuses an endless input only if no condition can end it', () => {
    const positive = (s) => s.sum().map((sum) => sum > 0);
    expect(Seq.infiniteSequence(1).allConditions(positive, (s) => s.all((x) => x < 5))).toBe(false);
    expect(failureOf(() => Seq.infiniteSequence(1).allConditions(positive))).toBe('ENDLESS');
    expect(Seq.infiniteSequence(1).allConditions()).toBe(true);
  });

  it('refuses a result that is no boolean', () => {
    expect(thrown(() => Seq.of(1).allConditions((s) => s.count())).message).toBe(
      'allConditions: the result of each condition must be a boolean, got 1',
    );
  });
});

it('puts the branches in the compiled loop', () => {
  cache.clear();
  inMode('compiled', () => Seq.of(1, 2).summarize({ a: (s) => s.sum((x) => x), b: (s) => s.max() }));
  const [{ loop }] = cache.values();
  expect(String(loop).match(/\.settle\(/g)).toHaveLength(2);
});
