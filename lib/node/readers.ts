/** A reader for each kind of file. Each refuses a run that would miss what an earlier one has taken. */
import { closeSync, openSync } from 'node:fs';
import { SeqError } from '../values/errors';
import { readBytes } from './descriptors';

export interface Reader {
  /** Fills the start of `buffer` and gives the size, which is 0 at the end. */
  read(buffer: Buffer): number;
  /** `dropsText` says that some of what was read has not been passed on. */
  close(dropsText: boolean): void;
}

interface History {
  /** How far the last run has come with each pipe or terminal, by its identity. */
  progress: Map<string, 'reading' | 'stopped' | 'ended'>;
  /** The identity of the regular file that a run last read through each descriptor. */
  lastFiles: Map<number, string>;
}

// One for every copy of the library in the process, such as its ESM and its CommonJS build.
const SHARED = Symbol.for('seqline.files');
const history: History = Reflect.get(globalThis, SHARED) ?? { progress: new Map(), lastFiles: new Map() };
Reflect.defineProperty(globalThis, SHARED, { value: history });
const { progress, lastFiles } = history;

export function alreadyRead(label: string): SeqError {
  return new SeqError(
    'ALREADY_ENUMERATED',
    `${label} can be read only once, and a run has had it. Use splitFirst() to take the first line and go on with ` +
      'the rest, or memoize() to read the lines again. For the next writer of a named pipe, call readLines again',
  );
}

/** A path is opened and closed. A descriptor is the caller's. */
export function plainReader(file: string | number): Reader & { descriptor: number } {
  const descriptor = typeof file === 'number' ? file : openSync(file, 'r');
  return {
    descriptor,
    read: (buffer) => readBytes(descriptor, buffer, null),
    close: () => descriptor === file || closeSync(descriptor),
  };
}

/** A pipe or a socket. A named pipe has `hasWriterLeft`: it starts afresh with each writer. */
export function pipeReader(
  label: string,
  identity: string,
  file: string | number,
  hasWriterLeft?: () => boolean,
): Reader {
  const before = progress.get(identity);
  // The refusal reports the loss. Once that writer has gone, it must not stand in the way of the next.
  if (before === 'stopped' && hasWriterLeft?.()) progress.delete(identity);
  if (before === 'stopped' || before === 'reading') throw alreadyRead(label);
  const reader = plainReader(file);
  progress.set(identity, 'reading');
  // Past an earlier run's end there are bytes only if a new writer has come.
  let needsBytes = before === 'ended' && !hasWriterLeft;
  let ended = false;
  return {
    read: (buffer) => {
      const size = reader.read(buffer);
      ended = size === 0;
      if (ended && needsBytes) throw alreadyRead(label);
      needsBytes = false;
      return size;
    },
    close(dropsText) {
      // Asked while the pipe is open, since closing it would end a writer that has more to say.
      const isOver = ended || (hasWriterLeft !== undefined && (!dropsText || hasWriterLeft()));
      progress.set(identity, isOver ? 'ended' : 'stopped');
      reader.close(dropsText);
    },
  };
}

/** A terminal gives a line at a time, so a program can ask one question after another and lose nothing. */
export function terminalReader(label: string, identity: string, reader: Reader): Reader {
  const before = progress.get(identity);
  if (before === 'stopped') progress.delete(identity);
  if (before) {
    reader.close(false);
    throw alreadyRead(label);
  }
  progress.set(identity, 'reading');
  return {
    read: reader.read,
    close(dropsText) {
      if (dropsText) progress.set(identity, 'stopped');
      else progress.delete(identity);
      reader.close(dropsText);
    },
  };
}

/**
 * The descriptor of a regular file. One that a run has moved looks just like one that was closed and opened again,
 * and Node cannot ask for its position. So a later run goes on only if its first block is the start of the file.
 */
export function positionedReader(label: string, identity: string, descriptor: number): Reader {
  const wasRead = lastFiles.get(descriptor) === identity;
  lastFiles.set(descriptor, identity);
  if (!wasRead) return plainReader(descriptor);
  let position = 0;
  return {
    read: (buffer) => {
      const size = readBytes(descriptor, buffer, position);
      if (position === 0) {
        const next = Buffer.allocUnsafe(buffer.length);
        if (!next.subarray(0, readBytes(descriptor, next, null)).equals(buffer.subarray(0, size)))
          throw alreadyRead(label);
      }
      position += size;
      return size;
    },
    close() {},
  };
}
