/** Reading from a file descriptor, and telling what is behind one. */
import { type BigIntStats, closeSync, constants, openSync, readSync, realpathSync, statSync } from 'node:fs';

/** The most milliseconds between two tries at a descriptor that has nothing yet. */
export const LONGEST_PAUSE = 20;

/** Sleeps, where a loop on the clock would keep a core busy. */
function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/**
 * Reads what there is, and gives its size, which is 0 at the end. Node makes standard input non-blocking as soon as a
 * program touches `process.stdin`, and has no way to wait on it but to try again. After `tries` it gives -1.
 */
export function readBytes(descriptor: number, buffer: Buffer, position: number | null, tries = Infinity): number {
  for (let wait = 0.05; tries-- > 0; wait = Math.min(wait * 2, LONGEST_PAUSE)) {
    try {
      return readSync(descriptor, buffer, 0, buffer.length, position);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // This is how a pipe ends on Windows.
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
    }
    if (tries > 0) pause(wait);
  }
  return -1;
}

/** Whether a named pipe is empty and has no writer, or one that closes it within a moment. It may use up a byte. */
export function writerHasLeft(path: string): boolean {
  try {
    const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    try {
      return readBytes(descriptor, Buffer.alloc(1), null, 10) === 0;
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return false;
  }
}

/** The descriptor that a path such as `/dev/stdin` stands for. */
export function descriptorNamedBy(path: string): number | undefined {
  const match = /^\/(?:dev\/stdin|(?:dev|proc\/self)\/fd\/(\d+))$/.exec(path);
  return match ? Number(match[1] ?? 0) : undefined;
}

/** A link to a pipe without a name leads to no real path. */
export function hasRealPath(path: string): boolean {
  try {
    return Boolean(realpathSync.native(path));
  } catch {
    return false;
  }
}

/** Nothing if the path cannot be looked at. Opening it then gives the error. */
export function statsOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

/** The same for all the names and descriptors of a file. The birth time tells it from a deleted one of that number. */
export function identityOf({ dev, ino, birthtimeNs }: BigIntStats): string {
  // /proc has no birth time. If Node gives one, it is giving the time of the last change for every file.
  return `${dev}:${ino}:${statsOf('/proc')?.birthtimeNs ? '' : birthtimeNs}`;
}
