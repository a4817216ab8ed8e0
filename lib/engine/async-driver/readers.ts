/** How a stage reads a cursor of its own in an asynchronous run. */
import type { Cursor } from '../driver/cursor';
import { type Input, NOT_YET, type Reader, type Receiver } from '../protocol';
import { AsyncCursor, readAny } from './cursor';
import { closeEach } from './disposal';
import type { Pace } from './pace';
import { isThenable } from './promises';
import type { AsyncStep } from './step';

function read(step: AsyncStep, cursor: Cursor, pause: Promise<void> | undefined): unknown {
  step.refuseIfCancelled();
  return pause === undefined ? readAny(cursor) : pause.then(() => read(step, cursor, undefined));
}

export function readerOf(step: AsyncStep, cursor: Cursor, pace: Pace): Reader {
  if (cursor.order > 0) step.hold(cursor);
  return {
    read() {
      const item = read(step, cursor, pace.pause());
      return isThenable(item) ? step.interruptible(item) : item;
    },
    close: () => closeEach(cursor.release()),
  };
}

/** An iterator's answer goes to the receiver with no promise in between. */
export function inputOf(step: AsyncStep, cursor: Cursor, pace: Pace, receiver: Receiver): Input {
  if (cursor.order > 0) step.hold(cursor);
  const { onItem, onFailure } = receiver;
  const whenReady = (item: unknown): unknown =>
    isThenable(item) ? (Promise.resolve(item).then(onItem, onFailure), NOT_YET) : item;
  if (!(cursor instanceof AsyncCursor)) return { read: () => whenReady(read(step, cursor, pace.pause())) };
  const onError = (error: unknown): void => (cursor.finish(), onFailure(error));
  const onResult = (result: unknown): void => {
    let item: unknown;
    try {
      item = cursor.receive(result);
      if (isThenable(item)) return void whenReady(item);
    } catch (error) {
      return onFailure(error);
    }
    onItem(item);
  };
  return {
    read() {
      const pause = pace.pause();
      if (pause !== undefined || cursor.done) return whenReady(read(step, cursor, pause));
      const answer = cursor.ask();
      if (!(answer instanceof Promise) && !isThenable(answer)) return whenReady(cursor.receive(answer));
      Promise.resolve(answer).then(onResult, onError);
      return NOT_YET;
    },
  };
}
