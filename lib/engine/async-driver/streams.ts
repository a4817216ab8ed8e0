/**
 * Streams as iterators. Their own iterators ignore `return()` before the first pull and hang in it during one, so these
 * close the stream directly. Streams are known by their methods: nothing is imported from Node.
 */
import { hasMethod } from '../../values/kinds';
import { alreadyEnumerated } from '../protocol';
import { ignore } from './promises';

/** Marks an iterator whose `return` is worth waiting for even while a `next` is pending. */
export const CLOSES_PROMPTLY = Symbol('closes promptly');

/** An iterator whose methods may answer at once or late. */
export interface AnyIterator {
  readonly [CLOSES_PROMPTLY]?: boolean;
  next(): unknown;
  return?(): unknown;
}

interface NodeStream extends AsyncIterable<unknown> {
  readonly readableEnded?: boolean;
  readonly closed?: boolean;
  readonly _readableState?: { emitClose?: boolean; reading?: boolean; constructed?: boolean };
  on(event: string, listener: (error: unknown) => void): unknown;
  destroy(): unknown;
}

interface LineInterface extends AsyncIterable<unknown> {
  readonly closed?: boolean;
  close(): unknown;
}

/** A stream reads ahead by itself, and may not close before that read is answered. This is how long that may take. */
const PATIENCE = 250;

/** An error that this raises is ignored, as by `for await`: many streams complain of being destroyed before their end. */
function destroy(stream: NodeStream): Promise<void> | undefined {
  const state = stream._readableState;
  // The request that a server has received shares its socket with the response, which is still to be sent.
  if ('httpVersion' in stream && typeof Reflect.get(stream, 'method') === 'string') Reflect.set(stream, 'socket', null);
  if (stream.closed !== false || !state?.emitClose) return void stream.destroy();
  return new Promise((resolve) => {
    const timer = state.reading || state.constructed === false ? setTimeout(resolve, PATIENCE) : undefined;
    stream.on('close', () => (clearTimeout(timer), resolve()));
    stream.destroy();
  });
}

function overNodeStream(method: string, stream: NodeStream): AnyIterator {
  let lines: AsyncIterator<unknown> | undefined;
  let failure: [error: unknown] | undefined;
  // From now on, as an error with no listener would end the process.
  stream.on('error', (error) => (failure ??= [error]));
  // When a child process exits, Node throws away the output that nobody listens for. Standard input can wait.
  if ('connecting' in stream && Reflect.get(stream, 'fd') !== 0) stream.on('readable', ignore);
  const close = (): unknown => destroy(stream);
  return {
    // A file or a socket, whose descriptor should be free when the run settles.
    [CLOSES_PROMPTLY]: 'bytesRead' in stream,
    next() {
      if (lines !== undefined) return lines.next();
      if (!failure && !stream.readableEnded) return (lines = stream[Symbol.asyncIterator]()).next();
      const error = failure ? failure[0] : alreadyEnumerated(method);
      return Promise.resolve(close()).then(() => Promise.reject(error));
    },
    return: close,
  };
}

function overLineInterface(method: string, source: LineInterface): AnyIterator {
  // From now on, as it drops the lines that nobody listens for.
  const lines = source.closed ? undefined : source[Symbol.asyncIterator]();
  const close = (): unknown => (source.close(), lines?.return?.());
  return {
    next: () =>
      lines?.next().catch((error) => (source.close(), Promise.reject(error))) ??
      Promise.reject(alreadyEnumerated(method)),
    return: close,
  };
}

/** Whether someone has read from a stream that is closed. The standard tells this only by refusing it as a body. */
function wasRead(stream: ReadableStream): boolean {
  const disturbed: unknown = Reflect.get(stream, Symbol.for('nodejs.stream.disturbed'));
  if (typeof disturbed === 'boolean') return disturbed;
  try {
    return typeof Response === 'function' && !new Response(stream);
  } catch {
    return true;
  }
}

function overWebStream(method: string, stream: ReadableStream): AnyIterator {
  let reader: ReadableStreamDefaultReader | undefined;
  let isClosed = false;
  const read = (): Promise<unknown> =>
    (reader as ReadableStreamDefaultReader).read().then(
      (result) => (result.done && reader?.releaseLock(), result),
      (error) => (reader?.releaseLock(), Promise.reject(error)),
    );
  const start = async (): Promise<unknown> => {
    if (stream.locked) throw alreadyEnumerated(method);
    reader = stream.getReader();
    reader.closed.then(() => (isClosed = true), ignore);
    await undefined;
    if (!isClosed) return read();
    reader.releaseLock();
    if (wasRead(stream)) throw alreadyEnumerated(method);
    return { done: true };
  };
  return {
    next: () => (reader ? read() : start()),
    return() {
      if (!reader && stream.locked) return undefined;
      reader ??= stream.getReader();
      let hasFailed = false;
      // A stream that has failed refuses to be cancelled. The run has not read as far as that failure.
      reader.closed.catch(() => (hasFailed = true));
      const cancelled = reader.cancel();
      reader.releaseLock();
      return cancelled.catch((error) => hasFailed || Promise.reject(error));
    },
  };
}

/** One for each stream, so that the claim on an iterator is a claim on its stream. */
const iterators = new WeakMap<object, AnyIterator>();

function adapterFor(source: object): ((method: string, source: never) => AnyIterator) | undefined {
  if (hasMethod(source, 'getReader')) return overWebStream;
  if (!hasMethod(source, 'on') || !hasMethod(source, Symbol.asyncIterator)) return undefined;
  if (hasMethod(source, 'destroy')) return overNodeStream;
  return hasMethod(source, 'question') ? overLineInterface : undefined;
}

/** The iterator of a Node stream, a web stream or a `readline` interface, and nothing for any other object. */
export function iteratorOfStream(method: string, source: object): AnyIterator | undefined {
  let iterator = iterators.get(source);
  if (iterator === undefined && (iterator = adapterFor(source)?.(method, source as never)))
    iterators.set(source, iterator);
  return iterator;
}
