import { Seq } from '../../lib';
import { withBudget } from '../../lib/engine';
import { GIVE_UP } from '../../lib/engine/protocol';
import { describeInEachMode } from '../support/modes';
import { failureOf, gen, thrown } from '../support/values';
import { inWorld } from '../support/world';

const boom = new Error('boom');
const raise = () => {
  throw boom;
};

describeInEachMode('tap and consume', () => {
  it('calls the action with each item and its index, also under count()', () => {
    const calls = [];
    expect(
      Seq.of('a', 'b')
        .tap((...args) => calls.push(args))
        .count(),
    ).toBe(2);
    expect(calls).toEqual([
      ['a', 0],
      ['b', 1],
    ]);
  });

  it('consumes an endless sequence', () => {
    expect(
      thrown(() =>
        Seq.infiniteSequence(0)
          .tap((x) => x === 300 && raise())
          .consume(),
      ),
    ).toBe(boom);
  });
});

describeInEachMode('catch', () => {
  it('closes the upstream before it calls the handler', () => {
    const world = inWorld((world) => {
      const seq = Seq.from(world.iterable([1, 2, 3])).tap((x) => x === 2 && raise());
      expect(seq.catch(world.fn((error) => world.iterable([error]))).toArray()).toEqual([1, boom]);
    });
    expect(world.log.slice(3, 6)).toEqual(['return a', 'call object', 'open b']);
  });

  it('catches an error from opening the source', () => {
    expect(
      Seq.from({ [Symbol.iterator]: raise })
        .catch(() => [0])
        .toArray(),
    ).toEqual([0]);
  });

  it('does not catch an error from downstream, from its own fallback or from an early exit', () => {
    const handler = jest.fn(() => Seq.of(0).tap(raise));
    expect(thrown(() => Seq.of(1).catch(handler).forEach(raise))).toBe(boom);
    expect(thrown(() => Seq.of(1, 2).finally(raise).catch(handler).first())).toBe(boom);
    expect(handler).not.toHaveBeenCalled();
    expect(thrown(() => Seq.from(raise).catch(handler).toArray())).toBe(boom);
    expect(handler).toHaveBeenCalledTimes(1);
  });

  it('does not catch the end of a budget of pulls', () => {
    const search = Seq.repeat(1).where((x) => x === 0);
    expect(thrown(() => withBudget(10, () => search.catch(() => [0]).first()))).toBe(GIVE_UP);
  });

  it('says so if the handler gives no source', () => {
    expect(() =>
      Seq.from(raise)
        .catch(() => {})
        .toArray(),
    ).toThrow(/^catch: the callback's result must be/);
  });

  it('may end an endless source, and refuses an endless fallback', () => {
    expect(
      Seq.generate(1, raise)
        .catch(() => [])
        .toArray(),
    ).toEqual([1]);
    expect(
      failureOf(() =>
        Seq.from(raise)
          .catch(() => Seq.repeat(1))
          .toArray(),
      ),
    ).toBe('ENDLESS');
  });
});

describeInEachMode('finally', () => {
  it.each([
    ['exhaustion', (seq) => seq.count(), 'next a'],
    ['an early exit', (seq) => seq.first(), 'return a'],
    ['an error downstream', (seq) => thrown(() => seq.forEach(raise)), 'return a'],
  ])('calls the action once after %s, with the upstream closed', (_, run, last) => {
    const world = inWorld((world) => run(Seq.from(world.iterable([1, 2])).finally(world.fn(() => {}))));
    expect(world.log.slice(-2)).toEqual([last, 'call ']);
    expect(world.events('call')).toHaveLength(1);
  });

  it('closes an unread iterator upstream first, and acts before a later source is opened', () => {
    const world = inWorld((world) => {
      const upstream = Seq.of(1).concat(world.iterator([2]));
      upstream
        .finally(world.fn(() => {}))
        .take(1)
        .concat(world.iterable([]))
        .consume();
    });
    expect(world.log).toEqual(['return a', 'call ', 'open b', 'next b']);
  });

  it('acts for each run that reaches it, and for no other', () => {
    const action = jest.fn();
    const seq = Seq.of(1).finally(action);
    seq.take(0).consume();
    seq[Symbol.iterator]().return();
    expect(action).not.toHaveBeenCalled();
    seq.concat(seq).count();
    expect(action).toHaveBeenCalledTimes(2);
  });

  it('runs 100,000 actions in order', () => {
    const order = [];
    const seq = Seq.range(0, 100_000).aggregate(Seq.from(gen(1, 2)), (seq, n) => seq.finally(() => order.push(n)));
    expect(seq.toArray()).toEqual([1, 2]);
    expect(Seq.range(0, 100_000).sequenceEqual(order)).toBe(true);
  });
});

describeInEachMode('through', () => {
  it('closes an upstream that the function forgets, after the function', () => {
    const world = inWorld((world) => {
      const forgetful = function* (items) {
        try {
          yield items[Symbol.iterator]().next().value;
        } finally {
          world.event('finally');
        }
      };
      expect(
        Seq.from(world.iterable([1, 2]))
          .through(forgetful)
          .first(),
      ).toBe(1);
    });
    expect(world.log).toEqual(['open a', 'next a', 'finally', 'return a']);
  });

  it('opens nothing for a function that does not read, and closes a handed iterator', () => {
    for (const transform of [() => [0], raise]) {
      const world = inWorld((world) =>
        Seq.from(world.iterable([1]))
          .concat(world.iterator([2]))
          .through(transform)
          .catch(() => [])
          .consume(),
      );
      expect(world.log).toEqual(['return b']);
    }
  });

  it('closes the upstream as soon as the function is done with it', () => {
    const world = inWorld((world) =>
      Seq.from(world.iterable([1, 2]))
        .through((items) => items.take(1).concat(world.iterable([])))
        .consume(),
    );
    expect(world.log).toEqual(['open a', 'next a', 'return a', 'open b', 'next b']);
  });

  it('lets the items be read once, and not after the run', () => {
    expect(
      failureOf(() =>
        Seq.of(1)
          .through((items) => items.concat(items))
          .toArray(),
      ),
    ).toBe('ALREADY_ENUMERATED');
    const escaped = Seq.of(1)
      .through((items) => [items])
      .first();
    expect(failureOf(() => escaped.toArray())).toBe('DISPOSED');
  });

  it('may end an endless source, which its items are still known to be', () => {
    expect(
      Seq.repeat(1)
        .through((items) => items.take(2))
        .toArray(),
    ).toEqual([1, 1]);
    expect(
      failureOf(() =>
        Seq.repeat(1)
          .through((items) => items.toArray())
          .first(),
      ),
    ).toBe('ENDLESS');
  });
});
