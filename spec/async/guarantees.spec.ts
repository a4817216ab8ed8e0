/** The eight guarantees of `AsyncSeq`. What concerns streams is in streams.spec.ts. */
import { getEventListeners } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { AsyncSeq } from '../../lib/async';
import { boom, collect, DONE, elapse, failsWith, gate, gated, generate, item, manual, never } from './support';
import { outcome, turn, useFakeTimers, watch } from './support';

useFakeTimers();

const { from } = AsyncSeq;
const same = (x) => x;
const throwing = (error) => () => {
  throw error;
};

/** Ways in which a run can come to read a source. Each passes its items on. */
const readers = Object.entries({
  directly: (source) => from(source),
  'from a function': (source) => from(() => source),
  'from a promise': (source) => from(Promise.resolve(source)),
  concat: (source) => AsyncSeq.empty().concat(source),
  'a nested chain': (source) => AsyncSeq.empty().concat(from(source).select(same).where(Boolean)),
  selectMany: (source) => AsyncSeq.of(0).selectMany(async () => source),
  zip: (source) => AsyncSeq.range(0, 9).zip(source, (_, x) => x),
  catch: (source) => from(source).catch((error) => generate([], error)),
  using: (source) => AsyncSeq.using(Object, () => source, same),
  through: (source) => from(source).through(same),
  selectConcurrent: (source) => from(source).selectConcurrent(same, { concurrency: 1 }),
  selectManyConcurrent: (source) => AsyncSeq.of(0).selectManyConcurrent(() => source, { concurrency: 2 }),
  merge: (source) => AsyncSeq.empty().merge(source),
  prefetch: (source) => from(source).prefetch(2),
  chunkWithin: (source) => from(source).chunkWithin(1, 50).selectMany(same),
  throttle: (source) => from(source).throttle(0),
  timeout: (source) => from(source).timeout(1000),
});

describe('closed before settled', () => {
  const exits = {
    first: [(seq) => seq.first(), { value: 1 }],
    error: [(seq) => seq.forEach(throwing(boom)), { error: boom }],
    break: [
      async (seq) => {
        for await (const x of seq) return x;
      },
      { value: 1 },
    ],
  };

  it.each(readers)('waits for return(), read by %s', async (_, read) => {
    for (const [exit, expected] of Object.values(exits)) {
      const closing = gate();
      // Its items are there at once, so that no pull is pending when the run ends.
      const source = { next: () => item(1), return: jest.fn(() => closing.promise) };
      const state = watch(exit(read(source)));
      expect([await state(), source.return.mock.calls.length]).toEqual(['pending', 1]);
      await closing.open(DONE);
      expect(await state()).toEqual(expected);
    }
  });

  it.each(readers)('waits for the closing of a chain that was in the middle of a call, read by %s', async (_, read) => {
    const [inner, outer, closing] = [gate(), gate(), gate()];
    const source = manual([1], closing.promise);
    const busy = read(from(source).select(() => inner.promise));
    const state = watch(
      AsyncSeq.of(0, 1)
        .merge(busy)
        .selectConcurrent((x) => x && outer.promise, { concurrency: 3 })
        .select(turn)
        .any(),
    );
    await turn();
    for (const { open } of [outer, inner, closing]) {
      expect(await state()).toBe('pending');
      await open();
    }
    expect([await state(), source.returns]).toEqual([{ value: true }, 1]);
  });

  it('waits for the return() of a source whose pull was answered while the calls ended', async () => {
    const [{ call, calls }, closing] = [gated(), gate()];
    const source = manual([1, 2], closing.promise);
    const state = watch(from(source).select(same).selectConcurrent(call, { concurrency: 3 }).any());
    await turn();
    await calls[0].open();
    await source.give(3);
    await calls[1].open();
    expect([await state(), source.returns]).toEqual(['pending', 1]);
    await closing.open();
    expect(await state()).toEqual({ value: true });
  });

  it('waits for the return() of a source that was handed over and never read', async () => {
    const closing = gate();
    const source = manual([], closing.promise);
    const state = watch(AsyncSeq.of(1).concat(source).first());
    expect(await state()).toBe('pending');
    await closing.open();
    expect([await state(), source.pulls, source.returns]).toEqual([{ value: 1 }, 0, 1]);
  });

  it('closes a source that a promise gives after the run has ended', async () => {
    const [late, source] = [gate(), manual()];
    expect(await outcome(AsyncSeq.of(1).concat(late.promise).first())).toEqual({ value: 1 });
    await late.open(source);
    expect([source.pulls, source.returns]).toEqual([0, 1]);
  });
});

describe('a stalled source holds nobody up', () => {
  it.each(readers)('on return() during next(), read by %s', async (_, read) => {
    const source = manual([1]);
    const iterator = read(source)[Symbol.asyncIterator]();
    expect(await iterator.next()).toEqual(item(1));
    const pending = [watch(iterator.next()), watch(iterator.next())];
    await turn();
    expect(await outcome(iterator.return())).toEqual({ value: DONE });
    expect([await pending[0](), await pending[1](), source.returns]).toEqual([{ value: DONE }, { value: DONE }, 1]);
    await source.fail(boom);
  });

  it.each(readers)('on an abort or a timeout, read by %s', async (_, read) => {
    const controller = new AbortController();
    const [one, other] = [manual([1]), manual([1])];
    const aborted = watch(read(one).withSignal(controller.signal).toArray());
    const late = watch(read(other).timeout(10).toArray());
    await elapse(10);
    controller.abort(boom);
    expect([await aborted(), await late()]).toEqual([{ error: boom }, failsWith('TIMEOUT')]);
    expect([one.returns, other.returns]).toEqual([1, 1]);
  });

  it('aborts the signal of a source on an early end, and not once it has ended', async () => {
    const signals = [];
    const opening = (source) => (signal) => (signals.push(signal), source);
    await from(opening([1])).toArray();
    await AsyncSeq.of(1).merge(opening(manual()), opening(never())).first();
    expect(signals.map((signal) => signal.aborted)).toEqual([false, true, true]);
  });

  it('does not take the echo of its own abort for an error', async () => {
    async function* rows(signal) {
      try {
        yield 1;
      } finally {
        signal.throwIfAborted();
      }
    }
    expect(await from(rows).first()).toBe(1);
  });
});

describe('no task outlives its run', () => {
  const concurrent = ['selectConcurrent', 'selectManyConcurrent'];

  it.each(concurrent)('%s aborts its calls on an error, waits for them, and starts no more', async (method) => {
    const { call, calls } = gated();
    const source = manual([1, 2, 3, 4, 5]);
    const state = watch(from(source)[method](call, { concurrency: 3 }).toArray());
    await turn();
    await calls[1].fail(boom);
    expect([calls[0].signal.aborted, calls[2].signal.aborted, await state()]).toEqual([true, true, 'pending']);
    await calls[0].open([]);
    expect([await state(), source.returns]).toEqual(['pending', 0]);
    await calls[2].fail(new Error('second'));
    expect([await state(), calls.length, source.returns]).toEqual([{ error: boom }, 3, 1]);
  });

  it.each(concurrent)('%s does the same on an early end', async (method) => {
    const { call, calls } = gated();
    const state = watch(AsyncSeq.range(0, 9)[method](call, { concurrency: 2 }).any());
    await turn();
    await calls[0].open([1]);
    expect([calls.length, calls[1].signal.aborted, await state()]).toEqual([2, true, 'pending']);
    await calls[1].fail(calls[1].signal.reason);
    expect(await state()).toEqual({ value: true });
  });

  it.each([same, (seq) => seq.timeout(99).prefetch(0)])(
    'starts no call while the last item is handled',
    async (via) => {
      const { call, calls } = gated();
      const last = gate();
      const results = via(AsyncSeq.range(0, 9).selectConcurrent(call, { concurrency: 3 }));
      const state = watch(results.take(1).forEach(() => last.promise));
      await turn();
      await calls[0].open();
      const started = calls.length;
      for (const { open } of calls.slice(1)) await open();
      await last.open();
      expect([calls.length, await state()]).toEqual([started, { value: undefined }]);
    },
  );

  it('waits for a plain callback on return(), and calls no other', async () => {
    const [slow, next] = [gate(), jest.fn()];
    const iterator = AsyncSeq.of(1)
      .select(() => slow.promise)
      .select(next)
      [Symbol.asyncIterator]();
    iterator.next();
    const state = watch(iterator.return());
    expect(await state()).toBe('pending');
    await slow.open();
    expect([await state(), next.mock.calls]).toEqual([{ value: DONE }, []]);
  });

  it.each(['selectMany', 'selectManyConcurrent'])('%s closes a source that a call gives too late', async (method) => {
    const [late, closing] = [gate(), gate()];
    const source = manual([], closing.promise);
    const options = method === 'selectMany' ? undefined : { concurrency: 1 };
    const iterator = AsyncSeq.of(1)
      [method](() => late.promise, options)
      [Symbol.asyncIterator]();
    iterator.next();
    const state = watch(iterator.return());
    await late.open(source);
    expect([await state(), source.pulls, source.returns]).toEqual(['pending', 0, 1]);
    await closing.open();
    expect(await state()).toEqual({ value: DONE });
  });

  it.each(readers)('withSignal and timeout wait for no call, read by %s', async (_, read) => {
    const controller = new AbortController();
    const { call, calls } = gated();
    const stuck = () => read(AsyncSeq.of(1).selectConcurrent(call, { concurrency: 2 }));
    const states = [watch(stuck().withSignal(controller.signal).toArray()), watch(stuck().timeout(5).toArray())];
    await elapse(5);
    controller.abort(boom);
    expect([await states[0](), await states[1]()]).toEqual([{ error: boom }, failsWith('TIMEOUT')]);
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, true]);
    for (const { fail } of calls) await fail(boom);
  });

  it('cuts the wait for calls short when an abort follows an error', async () => {
    const controller = new AbortController();
    const { call, calls } = gated();
    const seq = AsyncSeq.of(1, 2).selectConcurrent(call, { concurrency: 2 }).prefetch(1);
    const state = watch(seq.withSignal(controller.signal).toArray());
    await turn();
    await calls[0].fail(boom);
    controller.abort(boom);
    expect(await state()).toEqual({ error: boom });
  });
});

describe('no unhandled rejection, and no lost error', () => {
  it.each(readers)('passes on the items and then the error, even undefined, read by %s', async (_, read) => {
    for (const error of [boom, undefined, null, 0]) {
      const { items, state } = collect(read(generate([1, 2, 3], error)));
      expect([await state(), items]).toStrictEqual([{ error }, [1, 2, 3]]);
    }
  });

  it.each(['select', 'selectConcurrent', 'selectManyConcurrent'])('%s rejects with undefined', async (method) => {
    for (const callback of [throwing(undefined), () => Promise.reject()]) {
      const seq = AsyncSeq.of(1)[method](callback, { concurrency: 2 });
      expect(await outcome(seq.toArray())).toStrictEqual({ error: undefined });
    }
  });

  it('keeps the first error when closing fails too, and reports a closing that fails alone', async () => {
    const source = () => ({ next: async () => item(1), return: () => Promise.reject(boom) });
    expect(await outcome(from(source).forEach(throwing(undefined)))).toStrictEqual({ error: undefined });
    expect(await outcome(from(source).first())).toEqual({ error: boom });
  });

  it('keeps the error of a call for a consumer that is busy, even one that then leaves', async () => {
    for (const method of ['next', 'return']) {
      const { call, calls } = gated();
      const iterator = AsyncSeq.of(1, 2).selectConcurrent(call, { concurrency: 2 })[Symbol.asyncIterator]();
      iterator.next();
      await calls[0].open();
      await calls[1].fail(boom);
      expect([await outcome(iterator[method]()), await iterator.next()]).toEqual([{ error: boom }, DONE]);
    }
  });

  it('stops for a failed call while a later step is busy', async () => {
    const { call, calls } = gated();
    const busy = gate();
    const seq = AsyncSeq.of(1, 2, 3).selectConcurrent(call, { concurrency: 3 });
    const state = watch(seq.forEach(() => busy.promise));
    await calls[0].open();
    await calls[2].fail(boom);
    expect(calls[1].signal.aborted).toBe(true);
    await Promise.all([calls[1].open(), busy.open()]);
    expect(await state()).toEqual({ error: boom });
  });

  it.each([...readers, ['of', (items) => AsyncSeq.of(...items)], ['a Set', (items) => from(new Set(items))]])(
    'takes an array of promises of which a later one rejects first, read by %s',
    async (_, read) => {
      const [early, late] = [gate(), gate()];
      const { items, state } = collect(read([early.promise, late.promise]));
      await late.fail(boom);
      await early.open(1);
      expect([await state(), items]).toEqual([{ error: boom }, [1]]);
    },
  );

  it('keeps the rejection of a promised source for a run that starts later', async () => {
    const sequences = [
      from(Promise.reject(boom)),
      from([Promise.reject(boom)]),
      AsyncSeq.of(1).merge(Promise.reject(boom)),
    ];
    await turn();
    for (const seq of sequences) expect(await outcome(seq.toArray())).toEqual({ error: boom });
  });
});

describe('back pressure', () => {
  const ahead = { selectConcurrent: 2, prefetch: 2 };

  it.each(readers)('reads no further ahead than it says, read by %s', async (name, read) => {
    const source = manual([1, 2, 3, 4, 5, 6]);
    const iterator = read(source)[Symbol.asyncIterator]();
    for (const taken of [1, 2]) {
      await iterator.next();
      await turn();
      expect(source.pulls).toBe(taken + (ahead[name] ?? 0));
    }
    await iterator.return();
  });

  it.each(readers)('passes on what is ready, and answers overlapping calls in order, read by %s', async (_, read) => {
    const source = manual([1]);
    const iterator = read(source)[Symbol.asyncIterator]();
    const answers = [];
    for (const place of [0, 1, 2, 3]) iterator.next().then(({ value }) => answers.push([place, value]));
    await turn();
    expect(answers).toEqual([[0, 1]]);
    await source.give(2);
    await source.end();
    expect(answers).toEqual([...[1, 2, undefined, undefined].entries()]);
  });

  it('gives an error to one of several overlapping calls, and the end to the rest', async () => {
    const iterator = from(generate([1], boom))[Symbol.asyncIterator]();
    const answers = await Promise.all([1, 2, 3].map(() => outcome(iterator.next())));
    expect(answers).toEqual([{ value: item(1) }, { error: boom }, { value: DONE }]);
  });
});

describe('never silently empty', () => {
  it.each(readers)('refuses a second run over a generator object, read by %s', async (_, read) => {
    for (const run of [(seq) => seq.toArray(), (seq) => seq.first()]) {
      const source = generate([1, 2]);
      await run(read(source));
      expect(await outcome(read(source).toArray())).toEqual(failsWith('ALREADY_ENUMERATED'));
    }
  });

  it('refuses one that is merged with itself, and runs a generator function again', async () => {
    const source = generate([1]);
    expect(await outcome(from(source).merge(source).toArray())).toEqual(failsWith('ALREADY_ENUMERATED'));
    const seq = from(() => generate([1]));
    expect(await seq.merge(seq).toArray()).toEqual([1, 1]);
  });
});

describe('nothing piles up', () => {
  it('lets go of the items that it has passed on, beside a silent source', async () => {
    const runs = [];
    for (const [name, read] of readers) {
      const references = [];
      const source = { next: async () => (references.push(new WeakRef({})), item(references.at(-1).deref())) };
      const iterator = read(source).merge(manual())[Symbol.asyncIterator]();
      for (let count = 0; count < 8; count++) await iterator.next();
      runs.push({ name, iterator, passed: references.slice(0, 5) });
    }
    await turn();
    setFlagsFromString('--expose-gc');
    runInNewContext('gc')();
    const holding = runs.filter(({ passed }) => passed.some((reference) => reference.deref()));
    for (const { iterator } of runs) await iterator.return();
    expect(holding.map(({ name }) => name)).toEqual([]);
  });

  it('leaves no abort listener, and has one for many runs', async () => {
    const { signal } = new AbortController();
    const seq = AsyncSeq.of(1, 2).withSignal(signal).prefetch(1);
    const iterators = Array.from({ length: 20 }, () => seq[Symbol.asyncIterator]());
    for (const iterator of iterators) await iterator.next();
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    for (const iterator of iterators) await iterator.return();
    await Promise.allSettled([seq.toArray(), seq.first(), seq.forEach(throwing(boom))]);
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });

  it.each(['throttle', 'timeout', 'chunkWithin'])('leaves no timer of %s', async (method) => {
    const args = method === 'chunkWithin' ? [9, 50] : [50];
    const iterator = from(manual(method === 'timeout' ? [] : [1, 2]))
      [method](...args)
      [Symbol.asyncIterator]();
    iterator.next();
    iterator.next();
    await turn();
    expect(jest.getTimerCount()).toBe(1);
    await iterator.return();
    expect(jest.getTimerCount()).toBe(0);
  });

  const spinners = {
    'a range': (seq) => seq,
    'an async generator': (seq) =>
      seq.through(async function* (items) {
        yield* items;
      }),
    'a second input': (seq) => AsyncSeq.of(-1).except(seq),
    selectConcurrent: (seq) => seq.selectConcurrent(async (x) => x, { concurrency: 4 }),
    'a wide merge': (seq) => seq.merge(...Array(50).fill(seq)),
    'empty sources': (seq) => seq.selectManyConcurrent(() => [], { concurrency: 2 }),
  };

  it.each(Object.entries(spinners))('lets an abort reach %s that is always ready', async (_, spin) => {
    const controller = new AbortController();
    let pulls = 0;
    const ready = () => ({ next: () => (jest.advanceTimersByTime(1), ++pulls > 2000 ? DONE : item(pulls)) });
    turn().then(() => controller.abort(boom));
    await expect(spin(from(ready)).withSignal(controller.signal).count()).rejects.toBe(boom);
    expect(pulls).toBeLessThan(1000);
  });
});

describe('a run that has read an iterator for a long while', () => {
  const many = [...Array(40).keys()];

  it('ends, stops, expands and waits for a callback as at the start', async () => {
    const source = manual([...many, 40]);
    expect([await from(source).take(40).sum(), source.pulls, source.returns]).toEqual([780, 40, 1]);
    const rarely = (late) => (x) => (x === 30 ? late : x);
    for (const seq of [
      from(generate(many)).select(rarely(Promise.resolve(30))),
      from(generate(many)).selectMany((x) => (x === 30 ? generate([x]) : [x])),
    ])
      expect(await seq.toArray()).toEqual(many);
    const iterator = from(generate(many)).where(rarely(true)).skip(29)[Symbol.asyncIterator]();
    expect([await iterator.next(), await iterator.next()]).toEqual([item(30), item(31)]);
  });

  it('closes it after an error or an abort, unless it failed itself', async () => {
    const controller = new AbortController();
    const sources = [manual(many), manual(many), manual(many)];
    const states = [
      watch(from(sources[0]).count()),
      watch(from(sources[1]).count((x) => x === 30 && throwing(boom)())),
      watch(from(sources[2]).withSignal(controller.signal).count()),
    ];
    await sources[0].fail(boom);
    controller.abort(boom);
    await sources[2].give(0);
    for (const state of states) expect(await state()).toEqual({ error: boom });
    expect(sources.map(({ pulls, returns }) => `${pulls} ${returns}`)).toEqual(['41 0', '31 1', '41 1']);
  });
});
