/** Each way to leave a sequence early. It uses nothing of any host. The sequence must be endless, or very long. */

export const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export function confirm(condition, message) {
  if (!condition) throw new Error(message);
}

/** For what the other end of a connection, or the start of a pipeline, learns a moment later. */
export async function eventually(condition, message) {
  for (let tries = 0; !(await condition()); tries++) {
    confirm(tries < 500, message);
    await pause(10);
  }
}

/** `expected` is the error itself or its code. */
export async function rejects(promise, expected) {
  const error = await promise.then(
    () => 'no error',
    (error) => error,
  );
  confirm(error === expected || error?.code === expected, `expected ${expected}, got ${error?.stack ?? error}`);
}

const ON_PURPOSE = new Error('on purpose');
const nothing = () => false;

const betweenPulls = {
  async break(items) {
    for await (const item of items) if (item) break;
  },
  first: (items) => items.first(),
  take: async (items) => confirm((await items.take(3).count()) === 3, 'too few items'),
  'take(0)': (items) => items.take(0).toArray(),
  'a throwing callback': (items) =>
    rejects(
      items
        .select(() => {
          throw ON_PURPOSE;
        })
        .count(),
      ON_PURPOSE,
    ),
};

/** A pull may be pending. The run then starts to close a stream, but does not wait for it, as it may have stalled. */
const duringPull = {
  withSignal(items) {
    const controller = new AbortController();
    const abortSoon = (_, index) => index === 0 && setTimeout(() => controller.abort(ON_PURPOSE), 5);
    return rejects(items.where(abortSoon).withSignal(controller.signal).count(), ON_PURPOSE);
  },
  'a signal that has aborted already': (items) =>
    rejects(items.withSignal(AbortSignal.abort(ON_PURPOSE)).count(), ON_PURPOSE),
  timeout: (items) => rejects(items.where(nothing).timeout(50).first(), 'TIMEOUT'),
  'a failed concurrent call': (items) =>
    rejects(items.selectConcurrent(() => Promise.reject(ON_PURPOSE), { concurrency: 4 }).count(), ON_PURPOSE),
  'prefetch and first': (items) => items.prefetch(2).first(),
  'merge and first': (items) => items.merge(new Promise(() => {})).first(),
  async 'return() during next()'(items) {
    const iterator = items.where(nothing)[Symbol.asyncIterator]();
    const next = iterator.next();
    await iterator.return();
    confirm((await next).done, 'the pending next() gave an item');
  },
};

/**
 * `open` gives a new sequence, and a function that throws unless all that was behind it is free. That function gets
 * `confirmInTime(condition, message)`, which allows a delay only after an exit during a pull.
 */
export async function afterEachExit(title, open) {
  for (const [name, exit] of Object.entries({ ...betweenPulls, ...duringPull })) {
    try {
      const [items, confirmFree] = await open();
      await exit(items);
      await confirmFree(
        name in duringPull ? eventually : async (condition, message) => confirm(await condition(), message),
      );
    } catch (cause) {
      throw new Error(`${title}, after ${name}: ${cause?.message}`, { cause });
    }
  }
}
