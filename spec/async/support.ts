/** What the specs of this folder share. Importing it makes an unhandled rejection fail the test that caused it. */
import { setImmediate } from 'node:timers/promises';
import { runInThisContext } from 'node:vm';

/** A real turn of the event loop, also under fake timers. All that waits only for promises is done after it. */
export const turn = () => setImmediate();

// Jest gives a spec a copy of `process`, which hears of no rejection.
const realProcess = runInThisContext('process');
const unhandled = [];
const note = (reason) => unhandled.push(reason);
let others;

export async function verifyHandled() {
  await turn();
  if (unhandled.length > 0) throw new Error(`unhandled rejection: ${unhandled.splice(0).map(String)}`);
}

beforeEach(() => {
  others = realProcess.listeners('unhandledRejection');
  realProcess.removeAllListeners('unhandledRejection').on('unhandledRejection', note);
});

afterEach(() =>
  verifyHandled().finally(() => {
    realProcess.off('unhandledRejection', note);
    for (const listener of others) realProcess.on('unhandledRejection', listener);
  }),
);

/** Fake timers for each test of the file, of which none may be left at its end. */
export function useFakeTimers() {
  beforeEach(() => void jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask', 'setImmediate'] }));
  afterEach(() => {
    const left = jest.getTimerCount();
    jest.useRealTimers();
    expect(left).toBe(0);
  });
}

/** Moves the fake clock on, and lets all happen that is due. */
export async function elapse(time) {
  await turn();
  await jest.advanceTimersByTimeAsync(time);
  await turn();
}

export const sleep = (time, value?) => new Promise((resolve) => setTimeout(resolve, time, value));
export const never = () => new Promise(() => {});
export const boom = new Error('boom');
export const DONE = { value: undefined, done: true };
export const item = (value) => ({ value, done: false });

/** A promise that the test settles. `open` and `fail` also let the consequences happen. */
export function gate() {
  let resolve, reject;
  const promise = new Promise((...settle) => ([resolve, reject] = settle));
  return { promise, open: (value?) => (resolve(value), turn()), fail: (error) => (reject(error), turn()) };
}

/** Gives a function that tells how a promise stands after a turn: `'pending'`, `{ value }` or `{ error }`. */
export function watch(promise) {
  let state = 'pending';
  promise.then(
    (value) => (state = { value }),
    (error) => (state = { error }),
  );
  return () => turn().then(() => state);
}

export const outcome = (promise) => watch(promise)();
export const failsWith = (code) => ({ error: expect.objectContaining({ code }) });

/**
 * An iterator that has `items` ready, and then stalls until the test answers. As with a generator, its `return` waits
 * behind a pending `next`. `closing` is what `return` waits for besides.
 */
export function manual(items = [], closing?) {
  const ready = [...items];
  let pending;
  const answer = (how, value) => {
    const asked = pending;
    pending = undefined;
    return asked[how](value);
  };
  const source = {
    pulls: 0,
    returns: 0,
    next() {
      if (pending || source.returns > 0) Promise.reject(new Error('a pull overlapped another, or came after return'));
      source.pulls++;
      return ready.length > 0 ? Promise.resolve(item(ready.shift())) : (pending = gate()).promise;
    },
    async return() {
      source.returns++;
      await pending?.promise;
      await closing;
      return DONE;
    },
    [Symbol.asyncIterator]: () => source,
    give: (value) => turn().then(() => answer('open', item(value))),
    end: () => turn().then(() => answer('open', DONE)),
    fail: (error) => turn().then(() => answer('fail', error)),
  };
  return source;
}

/** A callback whose calls the test ends. `calls` has a gate for each, with its arguments. */
export function gated() {
  const calls = [];
  const call = (value, index, signal) => (calls.push({ ...gate(), value, index, signal }), calls.at(-1).promise);
  return { call, calls };
}

/** An async generator of `items`, which then throws what follows them, if anything does. */
export async function* generate(items, ...errors) {
  yield* items;
  if (errors.length > 0) throw errors[0];
}

/** Runs a sequence into an array that the test can look at meanwhile. */
export function collect(seq) {
  const items = [];
  return { items, state: watch(seq.forEach((value) => void items.push(value))) };
}
