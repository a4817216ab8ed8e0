import { node, operator } from '../engine/protocol';
import { type Seq, seqOf } from '../seq';
import * as check from '../values/check';
import { type File, fileOf, Input } from './input';
import { LineDecoder } from './line-decoder';
import { checkOptions, type ReadLinesOptions } from './options';
import { blocking } from './readers';

/** @internal */
export const BLOCK_SIZE = 64 * 1024;

// One for all runs: a block is decoded before any other code gets a turn.
const buffer = Buffer.allocUnsafe(BLOCK_SIZE);

function* linesOf(input: Input, options: ReadLinesOptions | undefined): Generator<string> {
  const decoder = new LineDecoder(input.label, options);
  const reader = input.open(blocking);
  try {
    for (let size = 1; size > 0;) {
      size = reader.read(buffer);
      if (size > 0) decoder.write(buffer.subarray(0, size));
      else decoder.end();
      for (let line = decoder.read(); line !== undefined; line = decoder.read()) yield line;
    }
  } finally {
    reader.close(decoder.holdsText());
  }
}

/**
 * The lines of a text file, without their ends. Each run opens the file, reads it in blocks, and closes it. A file
 * descriptor is read from where it stands, and left open.
 *
 * Like .NET's `File.ReadLines` it honours a UTF-8 or UTF-16 byte-order mark, ends lines at LF, CRLF or CR, and needs no
 * final line end. It throws `DECODING` on reaching bytes that are not valid in the encoding, for UTF-16 without a mark
 * and for a compressed file, and `LIMIT` at a line that is too long.
 *
 * A pipe, a socket, a terminal or a descriptor can be read only once, so a second run throws `ALREADY_ENUMERATED`. Use
 * `splitFirst()` to take a header, or `memoize()` to read the lines again. To wait for the next writer of a named pipe,
 * or the next answer at a terminal, call `readLines` again.
 *
 * @param path A path, a `file:` URL, or a file descriptor such as 0 for standard input.
 * @memory O(longest line)
 * @example
 * readLines('app.log').first(); // => '09:00 INFO start'
 */
export function readLines(path: string | number | { readonly href: string }, options?: ReadLinesOptions): Seq<string> {
  const file = fileOf('readLines', 'path', path);
  if (file === undefined)
    throw new TypeError(check.complaint('readLines', 'path', 'a string, a file URL or a file descriptor', path));
  const checked = checkOptions('readLines', options);
  const input = new Input('readLines', file);
  const lines = operator<[File, ReadLinesOptions | undefined]>({ open: () => linesOf(input, checked) });
  // What a path leads to may change after the chain is built, so it is looked at when `preview` asks.
  Object.defineProperty(lines, 'reads', { get: () => (input.isOneShot() ? 'once' : undefined) });
  return seqOf(node('readLines', lines, undefined, file, checked));
}
