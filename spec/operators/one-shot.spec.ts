import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Seq } from '../../lib';
import { withBudget } from '../../lib/engine';
import { DISPOSE, GIVE_UP } from '../../lib/engine/protocol';
import { describeInEachMode } from '../support/modes';
import { failureOf, gen, thrown } from '../support/values';
import { inWorld } from '../support/world';

const boom = new Error('boom');

function* failing(...items) {
  yield* items;
  throw boom;
}

describeInEachMode('memoize and share', () => {
  it('memoize reads each item once, on demand, for interleaved readers', () => {
    inWorld((world) => {
      const memo = Seq.from(world.iterable([1, undefined, 3])).memoize();
      const [a, b] = [memo[Symbol.iterator](), memo[Symbol.iterator]()];
      expect(world.log).toEqual([]);
      expect([a, b, b, a].map((reader) => reader.next().value)).toEqual([1, 1, undefined, undefined]);
      a.return();
      expect(world.log).toEqual(['open a', 'next a', 'next a']);
      expect(memo.zip(memo.skip(2)).toArray()).toEqual([[1, 3]]);
      expect(memo.count()).toBe(3);
      expect(world.events('next')).toHaveLength(4);
    });
  });

  it('share gives each item to one of its interleaved readers', () => {
    const shared = Seq.range(1, 5).share();
    expect(shared.zip(shared).toArray()).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expect(shared.toArray()).toEqual([]);
  });

  it('memoize replays an error at the same position, even after dispose()', () => {
    const memo = Seq.from(failing(1, 2)).memoize();
    for (let round = 0; round < 3; round++) {
      const seen = [];
      expect(thrown(() => memo.forEach((x) => seen.push(x)))).toBe(boom);
      expect(seen).toEqual([1, 2]);
      expect(memo.take(2).toArray()).toEqual([1, 2]);
      if (round === 1) memo.dispose();
    }
  });

  it('memoize replays the cache after dispose(), and knows an end that it has seen', () => {
    const [partial, complete] = [Seq.range(1, 3).memoize(), Seq.range(1, 3).memoize()];
    partial.elementAt(1);
    complete.consume();
    partial.dispose();
    complete.dispose();
    expect(partial.take(2).toArray()).toEqual([1, 2]);
    expect(failureOf(() => partial.toArray())).toBe('DISPOSED');
    expect(complete.toArray()).toEqual([1, 2, 3]);
  });

  it('memoize may read its own cache from inside', () => {
    const fibonacci = Seq.range(0, 8)
      .select((n) => (n < 2 ? n : fibonacci.elementAt(n - 1) + fibonacci.elementAt(n - 2)))
      .memoize();
    expect(fibonacci.toArray()).toEqual([0, 1, 1, 2, 3, 5, 8, 13]);
  });

  describe.each(['memoize', 'share'])('%s', (method) => {
    const hold = (seq) => seq[method]();

    it('throws an error again, even undefined, and does not look empty', () => {
      const held = hold(
        Seq.of(1).select(() => {
          throw undefined;
        }),
      );
      expect([thrown(() => held.any()), thrown(() => held.any())]).toEqual([undefined, undefined]);
    });

    it('stays open after a reader stops or throws, until it is disposed, once', () => {
      inWorld((world) => {
        const held = hold(Seq.from(world.iterable([1, 2, 3])));
        held.first();
        expect(
          thrown(() =>
            held.forEach(() => {
              throw boom;
            }),
          ),
        ).toBe(boom);
        expect(world.events('return')).toEqual([]);
        held[DISPOSE]();
        held.dispose();
        expect(thrown(() => held.toArray())).toMatchObject({
          code: 'DISPOSED',
          message: expect.stringMatching(`^${method}: `),
        });
      });
    });

    it('is closed at the end of a using block', () => {
      const world = inWorld((world) => {
        using held = hold(Seq.from(world.iterable([1, 2])));
        held.first();
      });
      expect(world.log).toEqual(['open a', 'next a', 'return a']);
    });

    it('closes on dispose() a handed iterator that it never read, and opens nothing else', () => {
      inWorld((world) => {
        const held = hold(Seq.from(world.iterable([1])).concat(world.iterator([2])));
        held.take(0).consume();
        expect(world.log).toEqual([]);
        held.dispose();
        expect(world.log).toEqual(['return b']);
      });
    });

    it('refuses to be read or disposed from inside, and closes its source', () => {
      for (const misuse of [(held) => held.count(), (held) => held.dispose()]) {
        inWorld((world) => {
          const held = hold(Seq.from(world.iterable([1, 2])).tap(() => misuse(held)));
          expect(thrown(() => held.toArray())).toMatchObject({
            code: 'REENTRANT',
            message: expect.stringMatching(`^${method}: `),
          });
        });
      }
    });

    it('goes on unharmed if the callback catches that refusal', () => {
      const held = hold(Seq.of(1, 2).select(() => [failureOf(() => held.count()), failureOf(() => held.dispose())]));
      expect(held.toArray().flat()).toEqual(Array(4).fill('REENTRANT'));
    });

    it('goes on after a budget of pulls has run out', () => {
      inWorld((world) => {
        const held = hold(Seq.from(world.iterable(Seq.range(0, 5000).toArray())).where((x) => x >= 4998));
        expect(thrown(() => withBudget(10, () => held.first()))).toBe(GIVE_UP);
        expect(held.toArray()).toEqual([4998, 4999]);
      });
    });

    it('is known to be endless if its source is', () => {
      expect(failureOf(() => Seq.repeat(1)[method]().toArray())).toBe('ENDLESS');
    });
  });
});

describe('memoize of a memoized sequence', () => {
  it('does not nest in a loop that skips', () => {
    let pulls = 0;
    let remaining = Seq.range(0, 200_000)
      .tap(() => pulls++)
      .memoize();
    let sum = 0;
    while (remaining.any()) {
      sum += remaining.take(2).toArray()[1];
      remaining = remaining.skip(2).memoize();
    }
    expect([pulls, sum]).toEqual([200_000, 100_000 ** 2]);
  });

  it('does not nest when it is repeated', () => {
    let seq = Seq.from(gen(1, 2));
    for (let round = 0; round < 5000; round++) seq = seq.memoize();
    expect(seq.toArray()).toEqual([1, 2]);
  });

  it('gives what any other slice gives', () => {
    const memo = Seq.from(gen(0, 1, 2, 3, 4)).memoize();
    const slices = [
      memo.skip(1).drop(2),
      memo.skip(-1),
      memo.skip(9),
      memo.skip(Infinity),
      memo.slice(-2),
      memo.slice(1, 3),
    ];
    expect(slices.map((slice) => slice.memoize().join(''))).toEqual(['34', '01234', '', '', '34', '12']);
  });

  it('leaves the source to the first when it is disposed', () => {
    const memo = Seq.from(gen(1, 2, 3)).memoize();
    const tail = memo.skip(1).memoize();
    tail.first();
    tail.dispose();
    expect(tail.first()).toBe(2);
    expect(failureOf(() => tail.toArray())).toBe('DISPOSED');
    expect(memo.toArray()).toEqual([1, 2, 3]);
  });
});

describe.each([
  ['nullIfEmpty', (seq) => seq.nullIfEmpty(), [1, 2, 3]],
  ['splitFirst', (seq) => seq.splitFirst()[1], [2, 3]],
])('%s', (_, remainderOf, items) => {
  it('reads one item at once, and its first run goes on from there', () => {
    inWorld((world) => {
      const remainder = remainderOf(Seq.from(world.iterable([1, 2, 3])));
      expect(world.log).toEqual(['open a', 'next a']);
      expect(remainder.toArray()).toEqual(items);
    });
  });

  it.each([
    ['first()', (seq) => seq.first()],
    ['take(0)', (seq) => seq.take(0).toArray()],
    ['a run that does not get to it', (seq) => Seq.of(0).concat(seq).first()],
    ['return() before next()', (seq) => seq[Symbol.iterator]().return()],
    ['an error downstream', (seq) => thrown(() => seq.single())],
    ['dispose()', (seq) => seq.dispose()],
    ['the dispose() of a memoize', (seq) => seq.memoize().dispose()],
  ])('is closed by %s, and then starts afresh', (_, end) => {
    inWorld((world) => {
      const remainder = remainderOf(Seq.from(world.iterator([1, 2, 3])).concat(world.iterator([4])));
      end(remainder);
      expect(world.events('return')).toEqual(['return a', 'return b']);
      expect(failureOf(() => remainder.toArray())).toBe('ALREADY_ENUMERATED');
    });
    const remainder = remainderOf(Seq.of(1, 2, 3));
    end(remainder);
    expect([remainder.toArray(), remainder.toArray()]).toEqual([items, items]);
  });

  it('keeps its first run apart from a second that overlaps it', () => {
    const remainder = remainderOf(Seq.of(1, 2, 3));
    expect(remainder.select((x) => [x, remainder.first()]).toArray()).toEqual(items.map((x) => [x, items[0]]));
  });

  it('throws DISPOSED in a run whose source is disposed under it', () => {
    const remainder = remainderOf(Seq.of(1, 2, 3));
    expect(failureOf(() => remainder.forEach(() => remainder.dispose()))).toBe('DISPOSED');
  });

  it('passes on an error of the first read, and one of a later read', () => {
    expect(thrown(() => remainderOf(Seq.from(failing())))).toBe(boom);
    const remainder = remainderOf(Seq.from(failing(1)));
    expect(thrown(() => remainder.toArray())).toBe(boom);
  });

  it('is known to be endless if its source is', () => {
    expect(failureOf(() => remainderOf(Seq.repeat(1)).toArray())).toBe('ENDLESS');
  });
});

describe('looking ahead in a loop', () => {
  it('takes 100,000 items one by one, with a test for emptiness before each', () => {
    const world = inWorld((world) => {
      let rest = Seq.from(world.iterable(Seq.range(0, 100_000)));
      const heads = [];
      while ((rest = rest.nullIfEmpty())) [heads[heads.length], rest] = rest.splitFirst();
      expect(Seq.range(0, 100_000).sequenceEqual(heads)).toBe(true);
    });
    expect(world.events('next')).toHaveLength(100_001);
  });

  it('lets go of earlier items and earlier rests', async () => {
    setFlagsFromString('--expose-gc');
    let rest = Seq.generate({}, () => ({})).skip(1);
    const step = () => {
      const pair = rest.splitFirst();
      rest = pair[1];
      return [...pair, ...Object.getOwnPropertySymbols(rest).map((name) => rest[name])].map(
        (part) => new WeakRef(part),
      );
    };
    const early = [...step(), ...step()];
    step();
    await new Promise(setImmediate);
    runInNewContext('gc')();
    expect(early.filter((reference) => reference.deref())).toHaveLength(0);
    expect(rest.any()).toBe(true);
  });

  it('does not nest, whether or not each round has been run', () => {
    let [unread, read] = [Seq.from(gen(1, 2)), Seq.of(1, 2)];
    for (let round = 0; round < 5000; round++) {
      unread = unread.nullIfEmpty();
      (read = read.nullIfEmpty()).first();
    }
    expect([unread.toArray(), read.toArray()]).toEqual([
      [1, 2],
      [1, 2],
    ]);
  });

  it('starts each rest afresh at its own position', () => {
    const [, second] = Seq.of(1, 2, 3, 4).splitFirst();
    const [, third] = second.splitFirst();
    expect([third.join(''), third.join(''), second.join('')]).toEqual(['34', '34', '234']);
    expect(third.splitFirst()[0]).toBe(3);
  });
});

describe('ifNonEmpty', () => {
  it('gives all the items in one pass, and does not call for none', () => {
    const seen = [];
    const show = (items) => seen.push(items.toArray());
    expect([Seq.from(gen(1, 2)).ifNonEmpty(show), Seq.from(gen()).ifNonEmpty(show)]).toEqual([true, false]);
    expect(seen).toEqual([[1, 2]]);
  });

  it('closes a source that the action leaves half read', () => {
    inWorld((world) => Seq.from(world.iterable([1, 2])).ifNonEmpty((items) => items[Symbol.iterator]().next()));
  });
});

describe('once', () => {
  it('refuses a second run through any chain, before it opens the source', () => {
    inWorld((world) => {
      const seq = Seq.from(world.iterable([1, 2])).once();
      expect(seq.select(String).first()).toBe('1');
      expect(thrown(() => seq.count())).toMatchObject({
        code: 'ALREADY_ENUMERATED',
        message: expect.stringMatching(/^once: /),
      });
    });
  });

  it('counts a count() of an array as a run', () => {
    const seq = Seq.of(1).once();
    seq.count();
    expect(failureOf(() => seq.count())).toBe('ALREADY_ENUMERATED');
  });
});
