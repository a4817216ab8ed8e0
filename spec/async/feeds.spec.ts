/** The operators that hold a source or a resource, where readers overlap, sources stall and runs end meanwhile. */
import { AsyncSeq } from '../../lib/async';
import { boom, collect, DONE, elapse, failsWith, gate, gated, generate, item, manual, never, outcome } from './support';
import { turn, useFakeTimers, watch } from './support';

useFakeTimers();

const { from } = AsyncSeq;
const iterate = (seq) => seq[Symbol.asyncIterator]();

/** Starts a run, and leaves it by an abort when it has come to wait. */
async function abandon(run) {
  const controller = new AbortController();
  const state = watch(run(controller.signal));
  await turn();
  controller.abort(boom);
  expect(await state()).toEqual({ error: boom });
}

it('memoize gives overlapping readers all items, from one pull each', async () => {
  const source = manual([1]);
  const memo = from(source).memoize();
  const readers = [collect(memo), collect(memo.select(turn)), collect(memo)];
  await source.give(2);
  await source.end();
  for (const { state } of readers) while ((await state()) === 'pending');
  expect([readers[0].items, readers[1].items.length, readers[2].items, source.pulls]).toEqual([[1, 2], 2, [1, 2], 3]);
});

it('share gives each item to one reader, in the order in which they asked', async () => {
  const source = manual();
  const shared = from(source).share();
  const readers = [collect(shared), collect(shared), collect(shared)];
  for (const value of [1, 2, 3, 4]) await source.give(value);
  await source.end();
  expect(readers.map(({ items }) => items)).toEqual([[1, 4], [2], [3]]);
  for (const { state } of readers) expect(await state()).toEqual({ value: undefined });
});

describe.each(['memoize', 'share'])('%s', (method) => {
  it('keeps the item that a reader gave up on, and leaves the source open', async () => {
    const source = manual();
    const held = from(source)[method]();
    await abandon((signal) => held.withSignal(signal).first());
    await source.give(1);
    expect([await held.first(), source.pulls, source.returns]).toEqual([1, 1, 0]);
  });

  it('serves the other readers when one leaves', async () => {
    const source = manual();
    const held = from(source)[method]();
    const states = [watch(held.timeout(5).first()), watch(held.first())];
    await elapse(5);
    await source.give(1);
    expect([await states[0](), await states[1]()]).toEqual([failsWith('TIMEOUT'), { value: 1 }]);
  });

  it('gives a failure to every reader, and to later ones', async () => {
    const source = manual();
    const held = from(source)[method]();
    const states = [watch(held.toArray()), watch(held.toArray())];
    await source.fail(undefined);
    for (const state of [...states, watch(held.toArray())]) expect(await state()).toStrictEqual({ error: undefined });
  });

  it('is disposed during a stall, which its readers are told', async () => {
    const source = manual();
    const held = from(source)[method]();
    const states = [watch(held.toArray()), watch(held.toArray())];
    await turn();
    expect([await outcome(held.dispose()), source.returns]).toEqual([{ value: undefined }, 1]);
    await source.give(1);
    for (const state of [...states, watch(held.toArray())]) expect(await state()).toEqual(failsWith('DISPOSED'));
  });

  it('can be the input of both sides of a merge', async () => {
    const held = from(generate([1, 2, 3]))[method]();
    expect(await held.merge(held).sum()).toBe(method === 'share' ? 6 : 12);
  });
});

describe.each(
  Object.entries({
    memoize: (seq) => seq.memoize(),
    share: (seq) => seq.share(),
    nullIfEmpty: (seq) => seq.nullIfEmpty(),
    splitFirst: async (seq) => (await seq.splitFirst())[1],
    'an iterator': async (seq) => {
      const iterator = iterate(seq);
      return (await iterator.next(), iterator);
    },
  }),
)('%s', (_, hold) => {
  it('is closed by await using, which waits for that, as does a second dispose', async () => {
    const closing = gate();
    const source = manual([1, 2], closing.promise);
    const held = await hold(from(source));
    const use = async () => {
      await using resource = held;
      return resource;
    };
    const states = [watch(use()), watch(use())];
    expect([await states[0](), await states[1](), source.returns]).toEqual(['pending', 'pending', 1]);
    await closing.open();
    expect([await states[0](), await states[1](), source.returns]).toEqual([{ value: held }, { value: held }, 1]);
  });
});

describe('looking ahead', () => {
  it.each(['nullIfEmpty', 'splitFirst', 'ifNonEmpty'])('%s closes a stalled source on an abort', async (method) => {
    const source = manual();
    await abandon((signal) => from(source).withSignal(signal)[method](String));
    expect(source.returns).toBe(1);
  });

  it('closes the source when the run over the rest ends during a stall', async () => {
    const source = manual([1]);
    const rest = await from(source).nullIfEmpty();
    await abandon((signal) => rest.withSignal(signal).toArray());
    expect(source.returns).toBe(1);
  });

  it('gives the open source to one of two overlapping runs, and refuses the other', async () => {
    const rest = await from(generate([1, 2])).nullIfEmpty();
    const outcomes = await Promise.all([outcome(rest.toArray()), outcome(rest.toArray())]);
    expect(outcomes).toEqual([{ value: [1, 2] }, failsWith('ALREADY_ENUMERATED')]);
  });
});

describe('through', () => {
  it('closes the source and the generator when both are waiting', async () => {
    const [source, cleanUp] = [manual([1]), jest.fn()];
    async function* copy(items) {
      try {
        yield* items;
      } finally {
        cleanUp();
      }
    }
    await abandon((signal) => from(source).through(copy).withSignal(signal).toArray());
    expect([source.returns, cleanUp.mock.calls.length]).toEqual([1, 1]);
  });

  it('answers overlapping pulls of the function in order', async () => {
    const pair = (items) => ((iterator) => Promise.all([iterator.next(), iterator.next()]))(iterate(items));
    expect(
      await from(generate([1, 2, 3]))
        .through(pair)
        .toArray(),
    ).toEqual([item(1), item(2)]);
  });

  it('aborts the calls before it, and waits for them', async () => {
    const { call, calls } = gated();
    const seq = AsyncSeq.of(1, 2).selectConcurrent(call, { concurrency: 2 });
    const state = watch(seq.through((items) => items).first());
    await calls[0].open(1);
    expect([calls[1].signal.aborted, await state()]).toEqual([true, 'pending']);
    await calls[1].open();
    expect(await state()).toEqual({ value: 1 });
  });
});

describe('using', () => {
  it('releases a resource that arrives after the run was left, and does not use it', async () => {
    const [resource, use, release] = [gate(), jest.fn(), jest.fn()];
    const iterator = iterate(AsyncSeq.using(() => resource.promise, use, release));
    iterator.next();
    const state = watch(iterator.return());
    expect(await state()).toBe('pending');
    await resource.open('resource');
    expect([await state(), use.mock.calls, release.mock.calls]).toEqual([{ value: DONE }, [], [['resource']]]);
  });

  it('on an early end, releases the resource only when the calls have ended', async () => {
    const [slow, release] = [gate(), jest.fn()];
    const seq = AsyncSeq.using(Object, () => [1, 2, 3, 4, 5], release);
    const state = watch(seq.selectConcurrent((x) => (x === 1 ? x : slow.promise), { concurrency: 2 }).first());
    expect([await state(), release.mock.calls.length]).toEqual(['pending', 0]);
    await slow.open(2);
    expect([await state(), release.mock.calls.length]).toEqual([{ value: 1 }, 1]);
  });
});

describe('catch', () => {
  it('recovers from a timeout, with the source closed', async () => {
    const source = manual([1]);
    const seq = from(source).timeout(5);
    const state = watch(seq.catch((error) => [error.code, source.returns]).toArray());
    await elapse(5);
    expect(await state()).toEqual({ value: [1, 'TIMEOUT', 1] });
  });

  it('does not recover from an abort', async () => {
    const handler = jest.fn(() => [0]);
    await abandon((signal) => from(manual()).withSignal(signal).catch(handler).toArray());
    expect(handler).not.toHaveBeenCalled();
  });

  it('closes a source that its handler gives too late', async () => {
    const [late, source] = [gate(), manual()];
    const seq = from(generate([], boom)).catch(() => late.promise);
    await abandon((signal) => seq.withSignal(signal).toArray());
    await late.open(source);
    expect([source.pulls, source.returns]).toEqual([0, 1]);
  });
});

describe('summarize', () => {
  it('is aborted while its source or a branch waits, and closes what its branches hold', async () => {
    for (const items of [[], [1]]) {
      const [source, second] = [manual(items), manual()];
      const folds = {
        count: (s) => s.count(),
        inner: (s) => s.selectMany(() => second).count(),
        slow: (s) => s.sum(never),
      };
      await abandon((signal) => from(source).withSignal(signal).summarize(folds));
      expect([source.returns, second.returns]).toEqual([1, items.length]);
    }
  });

  it('waits for the call of a branch when a concurrent call fails', async () => {
    const [failing, slow] = [gate(), gate()];
    const seq = AsyncSeq.of(1, 2).selectConcurrent((x) => (x === 1 ? x : failing.promise), { concurrency: 2 });
    const state = watch(seq.summarize({ total: (s) => s.sum(() => slow.promise) }));
    await turn();
    await failing.fail(boom);
    expect(await state()).toBe('pending');
    await slow.open(1);
    expect(await state()).toEqual({ error: boom });
  });
});
