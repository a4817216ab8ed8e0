import { isAnyArrayBuffer } from 'node:util/types';
import { type AsyncSeq, asyncSeqOf } from '../async/async-seq';
import { asyncPlanOf } from '../engine/async-driver';
import { isPromise } from '../engine/async-driver/promises';
import { type AsyncContext, node, NONE, operator, type Plan, Producer, type Routine } from '../engine/protocol';
import * as check from '../values/check';
import { hasMethod, isObject } from '../values/kinds';
import { nonBlockingAccess } from './async-access';
import { standardName } from './encoding';
import { type File, fileOf, Input } from './input';
import { LineDecoder } from './line-decoder';
import { checkOptions, type ReadLinesOptions } from './options';
import { BLOCK_SIZE } from './read-lines';

const METHOD = 'readLinesAsync';

type Chunk = ArrayBufferView | ArrayBufferLike | string;
type Chunks =
  | AsyncIterable<Chunk>
  | AsyncIterator<Chunk>
  | (Iterable<Chunk> & object)
  | { getReader(): { read(): Promise<{ value?: Chunk }> } };
type Options = ReadLinesOptions | undefined;

/** The lines of `decoder`. `refill` writes one more block to it, and returns false at the end of the input. */
function linesOf(context: AsyncContext, decoder: LineDecoder, refill: () => Routine<boolean>): Producer {
  let hasMore = true;
  function* afterRefill(): Routine<unknown> {
    while (hasMore) {
      hasMore = yield* refill();
      if (!hasMore) decoder.end();
      const line = decoder.read();
      if (line !== undefined) return line;
    }
    return NONE;
  }
  return new Producer(() => decoder.read() ?? context.perform(afterRefill()));
}

function linesOfFile(input: Input, options: Options, context: AsyncContext): Producer {
  const decoder = new LineDecoder(input.label, options);
  const buffer = Buffer.allocUnsafe(BLOCK_SIZE);
  const reader = input.open(nonBlockingAccess);
  context.defer(() => reader.close(decoder.holdsText()));
  return linesOf(context, decoder, function* () {
    const size = (yield context.interruptible(reader.read(buffer))) as number;
    if (size > 0) decoder.write(buffer.subarray(0, size));
    return size > 0;
  });
}

function checkChunk(chunk: unknown, before: unknown, options: Options): Uint8Array | string {
  const refusal = (expected: string): TypeError =>
    new TypeError(check.complaint(METHOD, 'each chunk', expected, chunk));
  if (typeof chunk === 'string') {
    if (options?.encoding && standardName(options.encoding) !== 'utf-8')
      throw refusal('bytes for the encoding option to apply');
    if (isObject(before)) throw refusal('bytes, as the first was');
    return chunk;
  }
  if (typeof before === 'string') throw refusal('a string, as the first was');
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  if (isAnyArrayBuffer(chunk)) return new Uint8Array(chunk);
  throw refusal('bytes or a string');
}

const linesOfChunks = operator<[chunks: Plan, options: Options]>({
  open([chunks, options], context) {
    const decoder = new LineDecoder(`${METHOD}: input`, options);
    const reader = context.open(chunks);
    let chunk: Uint8Array | string | undefined;
    let offset = 0;
    return linesOf(context as AsyncContext, decoder, function* () {
      if (chunk === undefined || offset >= chunk.length) {
        let next = reader.read();
        if (context.isPending(next)) next = yield next;
        if (next === NONE) return false;
        chunk = checkChunk(next, chunk, options);
        offset = 0;
      }
      // A block at a time, as one chunk may hold more text than a string can.
      if (typeof chunk === 'string') decoder.writeText(chunk.slice(offset, offset + BLOCK_SIZE));
      else decoder.write(chunk.subarray(offset, offset + BLOCK_SIZE));
      offset += BLOCK_SIZE;
      return true;
    });
  },
});

/** Refuses what is no source of chunks, now or when it arrives. A path that came late would be read as the text itself. */
function checkSource(source: unknown, expected = 'a source of bytes where a promise or a function gives it'): unknown {
  const isSource = [Symbol.asyncIterator, Symbol.iterator, 'next', 'getReader'].some((name) => hasMethod(source, name));
  if (isSource && isObject(source) && !ArrayBuffer.isView(source)) return source;
  if (isPromise(source)) return source.then((value) => checkSource(value));
  if (hasMethod(source, 'then')) return async () => checkSource(await (source as unknown));
  if (typeof source === 'function') return (signal: AbortSignal) => checkSource(source(signal));
  let advice = '';
  if (ArrayBuffer.isView(source)) advice = '; for bytes in memory, pass [bytes]';
  else if (isObject(source) && 'body' in source) advice = '; pass its body';
  throw new TypeError(check.complaint(METHOD, 'input', expected, source) + advice);
}

/**
 * The lines of a text file or a stream, without their ends, read without blocking. Each run opens a path, and closes it
 * or the stream before the run settles, also when the input has stalled. A file descriptor is left open.
 *
 * Encodings, line ends, the errors `DECODING` and `LIMIT`, and the rules for pipes and terminals are those of
 * `readLines`. Chunks that are strings are taken as pieces of text that has been decoded already. A stream can be read
 * only once, so a second run throws `ALREADY_ENUMERATED`: pass a function that makes it to read it again.
 *
 * @param input A path, a `file:` URL or a file descriptor. Or a source of bytes, such as `process.stdin`, a gunzip
 * stream or the body of a response, or a promise or a function that gives such a source.
 * @memory O(longest line)
 * @example
 * await readLinesAsync('app.log').first(); // => '09:00 INFO start'
 */
export function readLinesAsync(
  input:
    | string
    | number
    | { readonly href: string }
    | Chunks
    | PromiseLike<Chunks>
    | ((signal: AbortSignal) => Chunks | PromiseLike<Chunks>),
  options?: ReadLinesOptions,
): AsyncSeq<string> {
  const file = fileOf(METHOD, 'input', input);
  const checked = checkOptions(METHOD, options);
  if (file === undefined) {
    const source = checkSource(input, 'a path, a file URL, a file descriptor or a source of bytes');
    return asyncSeqOf(node(METHOD, linesOfChunks, undefined, asyncPlanOf(METHOD, 'input', source), checked));
  }
  const opened = new Input(METHOD, file);
  const lines = operator<[File, Options]>({
    open: (_, context) => linesOfFile(opened, checked, context as AsyncContext),
  });
  return asyncSeqOf(node(METHOD, lines, undefined, file, checked));
}
