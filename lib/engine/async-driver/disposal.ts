/** Closing what an asynchronous run holds: one thing after the other, each awaited. */
import { Closing } from '../driver/disposal';
import { isThenable } from './promises';

/** Something open that has work of its own under way, which can be stopped before its turn comes to be closed. */
export interface Interruptible {
  /** With `isHasty`, its closing does not wait for calls that are still running. */
  interrupt?(isHasty: boolean): void;
  release(): unknown;
}

/** If `answer` is a `Closing`, closes all of it, and then rejects with the first error if there was one. */
export async function closeEach(answer: unknown): Promise<void> {
  const closer = new Closer();
  closer.add(answer);
  const [failure] = await closer.drain();
  if (failure) throw failure.error;
}

/** The closings of one run, and the calls that must end before them. */
export class Closer {
  private readonly closing = new Closing([]);
  private current: Interruptible | undefined = undefined;
  private draining: Promise<{ error: unknown }[]> | undefined = undefined;
  private calls = 0;
  private isHasty = false;
  private wake: (() => void) | undefined = undefined;

  get isIdle(): boolean {
    return this.calls === 0 && this.closing.pending.length === 0 && this.draining === undefined;
  }

  callStarted(): void {
    this.calls++;
  }

  readonly callEnded = (): void => {
    if (--this.calls === 0) this.wake?.();
  };

  /** Interrupts all that `answer` will close, and puts it after what is being closed already. */
  add(answer: unknown): void {
    if (!(answer instanceof Closing)) return;
    const { pending } = this.closing;
    for (const closable of [...answer.pending, ...pending.splice(0)]) pending.push(closable);
    for (const closable of [...answer.pending].reverse()) (closable as Interruptible).interrupt?.(this.isHasty);
  }

  /** From now on no call is waited for, in nested runs neither. */
  hurry(): void {
    if (this.isHasty) return;
    this.isHasty = true;
    this.wake?.();
    for (const closable of [this.current, ...this.closing.pending]) (closable as Interruptible)?.interrupt?.(true);
  }

  /** Waits for the calls, closes everything, and gives the errors of that. */
  drain(): Promise<{ error: unknown }[]> {
    return (this.draining ??= this.work());
  }

  private async work(): Promise<{ error: unknown }[]> {
    const { closing } = this;
    const failures: { error: unknown }[] = [];
    // On a fresh stack, so that no callback is in progress, and nested closings do not recur.
    await undefined;
    while (this.calls > 0 && !this.isHasty) await new Promise<void>((wake) => (this.wake = wake));
    while ((this.current = closing.pending.at(-1))) {
      try {
        this.current.interrupt?.(this.isHasty);
        const answer = closing.closeNext();
        if (isThenable(answer)) await answer;
      } catch (error) {
        failures.push({ error });
      }
    }
    this.draining = undefined;
    return failures;
  }
}
