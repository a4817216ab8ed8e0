import { runInNewContext } from 'node:vm';
import { Seq } from '../../lib';
import { describeInEachMode } from '../support/modes';
import { failureOf, gen, plain, thrown } from '../support/values';
import { inWorld } from '../support/world';

const giving = (...results) => ({ next: jest.fn(() => results.shift()), return: jest.fn() });
const item = (value) => ({ value, done: false });

describeInEachMode('an iterator that misbehaves', () => {
  it.each([undefined, null, 3, 'done', true])('is a TypeError for the result %p, and is closed', (result) => {
    const iterator = giving(item(1), item(2), item(3), result);
    const error = thrown(() => Seq.from(iterator).toArray());
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toMatch(/^from: the result of an iterator's next\(\) must be an object, got /);
    expect(iterator.return).toHaveBeenCalledTimes(1);
  });

  it('is a TypeError if opening gives no iterator', () => {
    expect(() => Seq.from({ [Symbol.iterator]: () => ({}) }).toArray()).toThrow(
      'from: the result of [Symbol.iterator]() must be an iterator, got {}',
    );
  });

  it.each([undefined, null])('may have %p for return', (absent) => {
    const counter = () => ({ next: () => item(1), return: absent });
    expect(Seq.from(counter()).concat(counter()).take(3).toArray()).toEqual([1, 1, 1]);
  });

  it('is not pulled after done, though it would resume', () => {
    const [main, other] = [1, 2].map(() => giving(item(1), { done: true }, item(2)));
    expect(Seq.from(main).append(7, 8).zipLongest(other).toArray()).toEqual([
      [1, 1],
      [7, undefined],
      [8, undefined],
    ]);
    for (const iterator of [main, other]) {
      expect(iterator.next).toHaveBeenCalledTimes(2);
      expect(iterator.return).not.toHaveBeenCalled();
    }
  });

  it('has the value that comes with done ignored, and any truthy done honoured', () => {
    expect(
      Seq.from(giving({ value: 1 }, { value: 2, done: 0 }, {}, { value: 3, done: 'yes' })).toArray(),
    ).toStrictEqual([1, 2, undefined]);
  });

  it('may give one result object again and again', () => {
    const result = { value: 0, done: false };
    const iterator = { next: () => Object.assign(result, { value: result.value + 1, done: result.value === 4 }) };
    expect(Seq.from(iterator).skipLast(1).toArray()).toEqual([1, 2, 3]);
  });

  it('may be frozen', () => {
    inWorld((world) => {
      const seq = Seq.from(Object.freeze(world.iterator([1, 2])));
      expect(seq.first()).toBe(1);
      expect(failureOf(() => seq.first())).toBe('ALREADY_ENUMERATED');
    });
  });

  it.each(['next', 'return'])('is REENTRANT for a callback that calls %s on its own iterator', (method) => {
    const world = inWorld((world) => {
      const iterator = Seq.from(world.iterable([1, 2]))
        .select(() => iterator[method]())
        [Symbol.iterator]();
      expect(thrown(() => iterator.next())).toMatchObject({
        code: 'REENTRANT',
        message: expect.stringMatching(/^select: a callback/),
      });
    });
    expect(world.events('return')).toHaveLength(1);
  });

  it('goes on unharmed if the callback catches that', () => {
    const iterator = Seq.of(1, 2, 3)
      .select((x) => [x, failureOf(() => iterator.next())])
      [Symbol.iterator]();
    expect([...iterator]).toEqual([1, 2, 3].map((x) => [x, 'REENTRANT']));
  });
});

describeInEachMode('an unusual array', () => {
  it('gives undefined for its holes', () => {
    const sparse = Object.assign(new Array(4), { 1: 'b' });
    expect(Seq.from(sparse).toArray()).toStrictEqual([undefined, 'b', undefined, undefined]);
    expect(
      Seq.of(0)
        .selectMany(() => sparse)
        .takeLast(2)
        .toArray(),
    ).toStrictEqual([undefined, undefined]);
  });

  it('is read through its own Symbol.iterator', () => {
    const odd = Object.assign([1, 2, 3], { [Symbol.iterator]: () => gen('x', 'y') });
    expect([Seq.from(odd).count(), Seq.from(odd).last(), Seq.from(odd).tryGetNonEnumeratedCount()]).toEqual([
      2,
      'y',
      undefined,
    ]);
    expect(
      Seq.of(0)
        .selectMany(() => odd)
        .join(''),
    ).toBe('xy');
  });

  it('may be only like an array, or only like a Set', () => {
    const like = { 0: 'a', length: 1, [Symbol.iterator]: Array.prototype[Symbol.iterator] };
    const filtered = Object.assign(new Set([1, 2]), { [Symbol.iterator]: () => gen(1) });
    expect([Seq.from(like).toArray(), Seq.from(filtered).count()]).toEqual([['a'], 1]);
  });

  it('may be longer than a 32-bit integer counts', () => {
    const huge = Object.assign([], { [2 ** 32 - 2]: 'last' });
    expect(
      Seq.from(huge)
        .skip(2 ** 32 - 3)
        .select(String)
        .toArray(),
    ).toEqual(['undefined', 'last']);
  });

  const changes = {
    grown: (array, round) => round < 3 && array.push(round + 10),
    shortened: (array) => array.pop(),
    shifted: (array) => array.shift(),
    overwritten: (array, round) => array.fill(-round),
    emptied: (array) => (array.length = 0),
  };
  const chains = {
    all: (s) => s,
    skip: (s) => s.skip(2),
    take: (s) => s.take(8),
    'skip, take': (s) => s.skip(1).take(3),
    skipLast: (s) => s.skipLast(2),
    takeLast: (s) => s.takeLast(4),
    'takeLast, skipLast': (s) => s.takeLast(4).skipLast(1),
    reverse: (s) => s.reverse(),
    prepend: (s) => s.skip(1).prepend(0),
    selectMany: (s, array) => s.take(2).selectMany(() => array),
  };
  const cases = Object.keys(changes).flatMap((change) => Object.keys(chains).map((chain) => [change, chain]));

  it.each(cases)('that is %s while it is read gives what its iterator would: %s', (change, chain) => {
    const read = (wrap, consume) => {
      const array = [1, 2, 3, 4, 5, 6];
      const seen = [];
      consume(chains[chain](Seq.from(wrap(array)), wrap(array)), (x) => changes[change](array, seen.push(x)));
      return seen;
    };
    const forEach = (seq, action) => seq.forEach(action);
    const forOf = (seq, action) => {
      for (const x of seq) action(x);
    };
    const plainly = read((array) => () => array.values(), forEach);
    expect(read((array) => array, forEach)).toEqual(plainly);
    expect(read((array) => array, forOf)).toEqual(plainly);
  });

  it.each(Object.keys(changes))('that is %s by where or select gives what its iterator would', (change) => {
    const read = (wrap, method, make) => {
      const array = Array.from({ length: 300 }, (_, index) => (index % 7 === 6 ? undefined : make(index)));
      const seen = [];
      const callback = (x) => (changes[change](array, seen.push(x)), 1);
      return [Seq.from(wrap(array))[method](callback).toArray(), seen];
    };
    for (const method of ['where', 'select']) {
      for (const make of [Number, String])
        expect(read((array) => array, method, make)).toEqual(read((array) => () => array.values(), method, make));
    }
  });

  it('with an `at` of its own is read by its indexes', () => {
    // Integers and then fractions, which a compiled loop reads through `at` where that is the native one.
    const items = Array.from({ length: 300_000 }, (_, index) => (index < 5000 ? 1 : 0.5));
    const odd = Object.assign([...items], { at: () => -1 });
    const total = (array) => Seq.from(array).sum((x) => 2 * x);
    expect([total(items), total(odd), total(items), total(odd)]).toEqual(Array(4).fill(305_000));
  });
});

describeInEachMode('objects from elsewhere', () => {
  it('are sources, from another realm', () => {
    const sources = runInNewContext(
      '[[1, 2], new Set([1, 2]), new Uint8Array([1, 2]), (function* () { yield 1; yield 2; })()]',
    );
    expect(
      Seq.from(sources)
        .selectMany((source) => source)
        .join(''),
    ).toBe('12121212');
    expect(failureOf(() => Seq.from(sources[3]).first())).toBe('ALREADY_ENUMERATED');
  });

  it('are keys by value, from another realm', () => {
    const key = '[{ day: new Date(5), tags: [1] }]';
    expect(
      Seq.of(runInNewContext(key), [{ tags: [1], day: new Date(5) }])
        .distinct()
        .count(),
    ).toBe(1);
    expect(Seq.of(runInNewContext('new Date(5)'), new Date(4)).min()).toEqual(new Date(4));
    expect(Seq.from(runInNewContext('class A {}; [new A(), new A()]')).distinct().count()).toBe(2);
  });

  it('include a Seq from another copy of the library', () => {
    let Other;
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- a second copy cannot be imported
    jest.isolateModules(() => (Other = require('../../lib').Seq));
    expect(Other).not.toBe(Seq);
    inWorld((world) =>
      expect(
        plain(
          Seq.of(0)
            .concat(Other.from(world.iterable([1, 2])))
            .take(2),
        ),
      ).toEqual([0, 1]),
    );
    const generator = gen(1);
    Other.from(generator).toArray();
    expect(failureOf(() => Seq.from(generator).toArray())).toBe('ALREADY_ENUMERATED');
  });
});
