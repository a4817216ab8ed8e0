import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { AsyncSeq } from '../../lib/async';
import { boom, collect, DONE, elapse, failsWith, gate, manual, never, outcome, turn } from './support';
import { useFakeTimers, watch } from './support';

useFakeTimers();

const { from } = AsyncSeq;
const USED = failsWith('ALREADY_ENUMERATED');

/** Each kind makes a stream that has `items` and then stays silent, until it is told to `end` or `fail`. */
const kinds = {
  'a Node stream'(items) {
    const stream = new Readable({ objectMode: true, read() {} });
    for (const each of items) stream.push(each);
    return {
      stream,
      end: () => stream.push(null),
      fail: (error) => stream.destroy(error),
      isFree: () => stream.closed,
    };
  },
  'a web stream'(items) {
    let controller;
    let isOver = false;
    const stream = new ReadableStream({ start: (given) => (controller = given), cancel: () => void (isOver = true) });
    for (const each of items) controller.enqueue(each);
    return {
      stream,
      end: () => ((isOver = true), controller.close()),
      fail: (error) => ((isOver = true), controller.error(error)),
      isFree: () => isOver && !stream.locked,
    };
  },
  'a readline interface'(items) {
    const input = new PassThrough();
    const stream = createInterface({ input });
    // Its lines come as soon as the test has handed it over.
    const written = Promise.resolve().then(() => items.forEach((each) => input.write(`${each}\n`)));
    return {
      stream,
      end: () => written.then(() => input.end()),
      fail: (error) => input.destroy(error),
      isFree: () => stream.closed,
    };
  },
};

describe.each(Object.entries(kinds))('%s', (_, make) => {
  it.each([[['a', 'b']], [[]]])('gives its items %j to a run that starts late, and to no second run', async (items) => {
    const { stream, end, isFree } = make(items);
    const seq = from(stream);
    end();
    await turn();
    expect([await seq.toArray(), isFree()]).toEqual([items, true]);
    expect([await outcome(seq.toArray()), await outcome(from(stream).toArray())]).toEqual([USED, USED]);
  });

  it.each([
    ['first', (seq) => seq.first()],
    ['take(0)', (seq) => seq.take(0).toArray()],
    ['an error', (seq) => seq.forEach(() => Promise.reject(boom)).catch(String)],
    ['never being reached', (seq) => AsyncSeq.of(1).concat(seq).first()],
    ['a signal that was aborted before', (seq) => seq.withSignal(AbortSignal.abort()).toArray().catch(String)],
    ['return() before next()', (seq) => seq[Symbol.asyncIterator]().return()],
  ])('is closed after %s, and then refused', async (_, run) => {
    const { stream, isFree } = make(['a', 'b']);
    await run(from(stream));
    expect([isFree(), await outcome(from(stream).toArray())]).toEqual([true, USED]);
  });

  it('is closed while a pull is pending', async () => {
    const { stream, isFree } = make(['a']);
    const { items, state } = collect(from(stream).timeout(10));
    await elapse(10);
    expect([await state(), items, isFree()]).toEqual([failsWith('TIMEOUT'), ['a'], true]);
  });

  it('rejects the run when it fails during it', async () => {
    const { stream, fail, isFree } = make(['a']);
    const { items, state } = collect(from(stream));
    await turn();
    fail(boom);
    expect([await state(), items, isFree()]).toEqual([{ error: boom }, ['a'], true]);
  });

  it.each([
    ['from', from],
    ['a promise', (stream) => from(Promise.resolve(stream))],
    ['merge', (stream) => AsyncSeq.of(1).merge(stream)],
  ])('rejects the run when it failed between %s and the run', async (_, wrap) => {
    const { stream, fail, isFree } = make([]);
    const seq = wrap(stream);
    fail(boom);
    await turn();
    expect([await outcome(seq.toArray()), isFree()]).toEqual([{ error: boom }, true]);
  });

  it('hides a failure that the run did not get to', async () => {
    const { stream, fail } = make([]);
    const seq = AsyncSeq.of(1).concat(stream);
    fail(boom);
    await turn();
    expect(await seq.first()).toBe(1);
  });

  it('is refused when other code has read it to its end', async () => {
    const { stream, end } = make(['a']);
    void end();
    for await (const each of stream) expect(each).toBe('a');
    expect(await outcome(from(stream).toArray())).toEqual(USED);
  });
});

describe('closing a Node stream', () => {
  it.each([0, 1, 99])('waits for its destroy, with %i items in its buffer', async (count) => {
    const closing = gate();
    const destroy = (error, done) => closing.promise.then(() => done(error));
    const stream = new Readable({ objectMode: true, read() {}, destroy });
    for (let index = 0; index < count; index++) stream.push(index);
    const state = watch(from(stream).take(Math.min(count, 1)).count());
    expect(await state()).toBe('pending');
    await closing.open();
    expect(await state()).toEqual({ value: Math.min(count, 1) });
  });

  it('ignores the complaint of one that is destroyed before its end', async () => {
    const stream = new Readable({ read: () => stream.push('a'), destroy: (_, done) => done(boom) });
    expect(await outcome(from(stream).any())).toEqual({ value: true });
  });

  it('does not wait for ever when the stream has read ahead into a stall', async () => {
    async function* stalling() {
      yield 1;
      await never();
    }
    const stream = Readable.from(stalling());
    const state = watch(from(stream).select(turn).any());
    await turn();
    await elapse(1000);
    expect([await state(), stream.destroyed]).toEqual([{ value: true }, true]);
  });

  it('frees the descriptor of a file, also while a pull is pending', async () => {
    const stream = createReadStream(__filename);
    await once(stream, 'open');
    await AsyncSeq.of(1).merge(stream).first();
    expect([stream.closed, stream.fd]).toEqual([true, null]);
  });
});

describe('closing a web stream', () => {
  it('waits for its cancel, and reports if that fails', async () => {
    const closing = gate();
    const stream = new ReadableStream({ pull: (controller) => controller.enqueue(1), cancel: () => closing.promise });
    const state = watch(from(stream).first());
    expect([await state(), stream.locked]).toEqual(['pending', false]);
    await closing.fail(boom);
    expect(await state()).toEqual({ error: boom });
  });

  it('leaves alone one that another reader holds', async () => {
    const stream = new ReadableStream();
    stream.getReader();
    expect([await outcome(from(stream).toArray()), stream.locked]).toEqual([USED, true]);
  });
});

it('is a source for pipeline, which closes it when the destination fails', async () => {
  const source = manual([1, 2]);
  const destination = new Writable({ objectMode: true, write: (_, __, done) => done(boom) });
  expect(await outcome(pipeline(Readable.from(from(source)), destination))).toEqual({ error: boom });
  expect(source.returns).toBe(1);
  expect(await from(Readable.from(AsyncSeq.empty()))[Symbol.asyncIterator]().next()).toEqual(DONE);
});
