import type { Context, Later } from './stage';

/** Stands for an item that has yet to come. */
export const NOT_YET = Symbol('not yet');

/** Who gets the outcome of a read that answered `NOT_YET`, even once the stage has ended. Neither may throw. */
export interface Receiver {
  /** An item, or `NONE`. */
  readonly onItem: (item: unknown) => void;
  readonly onFailure: (error: unknown) => void;
}

/** A source that a stage reads with one pull at a time. The driver closes it with that stage. */
export interface Input {
  /** The next item, `NONE` or `NOT_YET`. */
  read(): unknown;
}

/** What the asynchronous driver does besides, for the operators that only `AsyncSeq` has. */
export interface AsyncContext extends Context {
  /** Aborted when the stage ends early or by an error. */
  readonly signal: AbortSignal;
  /** Whether the stage has ended, however that came about. */
  readonly isCancelled: boolean;
  /** Whether more items may be asked of it. If not, it must start no call and no pull. */
  readonly isWanted: boolean;
  /** Opens a source of which the stage passes on every item, so an endless one may be refused. */
  openInput(source: unknown, receiver: Receiver): Input;
  /**
   * Gives the item, or `NONE`, for which the `Producer` of this stage answered `NOT_YET`. The run goes on within this
   * call, which must therefore come from a promise or a timer. Once the stage has ended, it does nothing.
   */
  answer(item: unknown): void;
  /** Calls `listener` the moment that the stage ends, before anything is closed, with the reason to abort signals with. */
  onCancel(listener: (reason: unknown) => void): void;
  /** The same promise, except that it rejects with `GIVE_UP` when the stage ends. */
  interruptible(promise: Later<unknown>, onCancel?: () => void): Promise<unknown>;
  /** Nothing is closed, and the run does not settle, until each call that was started has ended. */
  callStarted(): void;
  callEnded(): void;
  /** Closes a source that a callback gave too late to be read. It never rejects. */
  discard(source: unknown): Promise<void>;
  /** Ends the run with this error now, whatever it is waiting for. */
  fail(error: unknown): void;
  /** The same for a call that failed, which also ends the runs that read this one, whatever they have read ahead. */
  failCall(error: unknown): void;
  /** `fail`, with an error for which no run waits for its calls. */
  timeOut(error: unknown): void;
}

/** `value === marker`, without the call that `===` is wherever it has met values of several types. */
export const is = (value: unknown, marker: symbol): boolean => typeof value === 'symbol' && value === marker;
