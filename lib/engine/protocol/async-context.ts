import type { Context, Later, Reader } from './stage';

/** What the asynchronous driver does besides, for the operators that only `AsyncSeq` has. */
export interface AsyncContext extends Context {
  /** Aborted when the stage ends early or by an error. */
  readonly signal: AbortSignal;
  /** Whether the stage has ended, however that came about. */
  readonly isCancelled: boolean;
  /** Whether more items may be asked of it. If not, it must start no call and no pull. */
  readonly isWanted: boolean;
  /**
   * `open`, for a source of which the stage passes on every item, so that an endless one may be refused. Its reads are
   * not `interruptible`.
   */
  openInput(source: unknown): Reader;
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
}
