/** Letting timers fire during a run whose input is always ready. Promises alone never give the event loop a turn. */

// Taken now, so that a run goes on under a test's fake timers.
const { setImmediate, setTimeout, MessageChannel } = globalThis as Partial<typeof globalThis>;

function nextTurn(resume: () => void): void {
  if (setImmediate) return void setImmediate(resume);
  if (!MessageChannel) return void setTimeout?.(resume);
  // A browser slows timers down in a hidden tab, but not messages.
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener('message', () => (port1.close(), resume()));
  port1.start();
  port2.postMessage(0);
}

const MILLISECONDS = 10;

export class Pace {
  private pulls = 0;
  private since: number | undefined = undefined;
  /** The pause in progress. All pulls wait for it, as any that went on would keep the event loop from its turn. */
  private current: Promise<void> | undefined = undefined;

  /** Counts a pull, and now and then answers with a pause to wait for. */
  pause(): Promise<void> | undefined {
    if (this.current !== undefined) return this.current;
    if ((this.pulls = (this.pulls + 1) & 0xffff) & 127) return undefined;
    const now = Date.now();
    // The count stands in for a clock that has been stopped.
    if (this.pulls > 0 && Math.abs(now - (this.since ??= now)) < MILLISECONDS) return undefined;
    this.since = undefined;
    return (this.current = new Promise<void>(nextTurn).then(() => (this.current = undefined)));
  }
}
