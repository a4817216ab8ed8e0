import { COMPUTED, type Cursor, FED, PRODUCER } from '../driver/cursor';
import { narrow } from '../driver/narrow';
import { reentrant, Run } from '../driver/run';
import type { Step } from '../driver/step';
import { type Input, is, NONE, NOT_YET, type Plan, type Reader, type Receiver, type Stage } from '../protocol';
import { AsyncCursor, openAsyncCursor, RunCursor } from './cursor';
import { Closer } from './disposal';
import { CALL, GIVES_SOURCE, pass, WAIT, type Waiter } from './interpreter';
import { descend } from './levels';
import { Pace } from './pace';
import { isThenable } from './promises';
import { inputOf, readerOf } from './readers';
import { watchSignals } from './signals';
import { discard, planOfResult } from './sources';
import { type AsyncHost, AsyncStep } from './step';

/** Who gets the outcome of a `pull` that answered `WAIT`. */
export interface Consumer {
  /** An item, or `NONE`. */
  resolve(item: unknown): void;
  reject(error: unknown): void;
}

/** After this many pulls with no other wait and no item for a consumer, an iterator is read by `readOn`. */
const STREAK = 16;

const goOn = (): unknown => NONE;

/** Slicing an array keeps the resource of `using` open while the last items are handled. So must it here, as in `Seq`. */
function sliceIfHolding(cursor: Cursor): void {
  if (cursor.owner.held === undefined || cursor.kind >= COMPUTED) return;
  if (!Array.prototype.some.call(cursor.source, isThenable)) narrow(cursor);
}

/**
 * The asynchronous driver. It keeps the steps and cursors of `Run`, and takes the same turns. Where a turn meets a
 * promise, it notes how to go on, and returns. It is no async function, so it can be ended while it waits.
 */
export class AsyncRun extends Run implements AsyncHost, Waiter {
  readonly closer = new Closer();
  /** Whether it has failed or been released. What it was waiting for is then ignored. */
  hasEnded = false;
  /** The step of another run that reads this one. */
  private owner: AsyncStep | undefined = undefined;
  /** The error of a `timeout` in this run or in one that it reads. One that a callback throws is an error like any other. */
  private timedOut: unknown = NONE;
  private consumer: Consumer | undefined = undefined;
  /** The first error, until a consumer has had it. */
  private failure: { error: unknown; isAbort?: boolean } | undefined = undefined;
  /** What the signals that it gave out are aborted with. */
  private reason: unknown = undefined;
  private closed: Promise<void> | undefined = undefined;
  private unwatch: (() => void)[] | undefined = undefined;
  private readonly pace = new Pace();
  // The one wait that is in progress.
  private resume: (value: unknown) => unknown = goOn;
  private waitKind = 0;
  private pulling: Cursor | undefined = undefined;
  private streak = 0;

  hasStoppedAfter(step: Step): boolean {
    return this.stopped !== undefined && this.stopped.plan.position > step.plan.position;
  }

  refuseReentry(): void {
    if (this.running) throw reentrant(this.plan.name);
  }

  /** The next item or `NONE`; or `WAIT`, and then `consumer` gets that or an error. One pull at a time. */
  pull(consumer: Consumer, first?: () => unknown): unknown {
    this.unwatch ??= watchSignals(this.plan, (reason) => this.fail(reason, true));
    this.streak = 0;
    const item = this.hasEnded ? NONE : this.work(first ?? this.descend, undefined);
    if (!is(item, WAIT) && !this.failure) return item;
    this.consumer = consumer;
    if (this.failure) void this.close().then(this.report);
    return WAIT;
  }

  /** `pull`, with a promise in place of `WAIT`. */
  override read(first?: () => unknown): unknown {
    const consumer = {} as Consumer;
    const item = this.pull(consumer, first);
    return item !== WAIT ? item : new Promise((resolve, reject) => Object.assign(consumer, { resolve, reject }));
  }

  override feed(item: unknown): unknown {
    const input = this.top as Cursor;
    return this.read(() => (item === NONE ? (input.finish(), NONE) : pass(this, input.owner.next, item)));
  }

  /** Ends the run, and settles when all is closed. It rejects for an error that no consumer has had, but for an abort. */
  override async release(): Promise<void> {
    this.interrupt(false);
    await this.close();
    const { failure } = this;
    if (!failure || this.consumer) return;
    this.failure = undefined;
    if (!failure.isAbort) throw failure.error;
  }

  /** Ends the run at once: no call is started any more, and a pending pull reports the end. Nothing is closed yet. */
  interrupt(isHasty: boolean): void {
    if (isHasty) this.closer.hurry();
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.retireThrough(undefined, true);
    if (!this.failure) this.deliver(NONE);
  }

  fail(error: unknown, isAbort = false): void {
    if (!this.hasEnded) {
      this.failure = { error, isAbort };
      if (isAbort) this.reason = error;
      void this.close().then(this.report);
    }
    this.interrupt(isAbort || error === this.timedOut);
  }

  /** Fails this run and, at once, those that read it, up to a `catch`. They must not go on with what they have read. */
  failAll(error: unknown): void {
    const { owner } = this;
    if (this.hasEnded) return;
    this.fail(error);
    if (owner?.isWanted && owner.plan.name !== 'catch') (owner.run as AsyncRun).failAll(error);
  }

  timeOut(error: unknown): void {
    for (let run: AsyncRun | undefined = this as AsyncRun; run; run = run.owner?.run as AsyncRun | undefined)
      run.timedOut = error;
    this.fail(error);
  }

  wait(promise: PromiseLike<unknown>, kind: number, resume: (value: unknown) => unknown): unknown {
    this.resume = resume;
    this.waitKind = kind;
    if (resume !== this.receive) this.streak = 0;
    if (kind & CALL) this.closer.callStarted();
    Promise.resolve(promise).then(this.onValue, this.onError);
    return WAIT;
  }

  override open(step: AsyncStep, source: unknown): Reader {
    if (step.isCancelled) void discard(source);
    step.refuseIfCancelled();
    return readerOf(step, this.cursorOf(step, source, false), this.pace);
  }

  openInput(step: AsyncStep, source: unknown, receiver: Receiver): Input {
    return inputOf(step, this.cursorOf(step, source, true), this.pace, receiver);
  }

  override planOf(method: string, parameter: string, source: unknown): Plan {
    return planOfResult(method, parameter, source);
  }

  override collect(step: AsyncStep, plan: Plan): unknown {
    step.refuseIfCancelled();
    const run = this.nested(plan);
    return step.whenReady(readerOf(step, this.openRun(step, run), this.pace).read(), () => run.result());
  }

  override nested(plan: Plan): AsyncRun {
    return new AsyncRun(plan);
  }

  override advance(): unknown {
    while (!this.done) {
      const { top, stopped } = this;
      let item: unknown = NONE;
      if (stopped !== undefined && (top === undefined || top.owner.plan.position < stopped.plan.position)) {
        item = this.closeThrough(stopped, true);
      } else if (top === undefined) {
        item = this.unstarted === undefined ? this.endStep(this.first as Step) : this.startStep(this.unstarted);
      } else if (top.done) {
        this.top = top.below;
      } else if (top.kind === FED) {
        break;
      } else {
        const pause = this.pace.pause();
        item = pause === undefined ? this.pullFrom(top) : this.wait(pause, 0, goOn);
      }
      if (!is(item, NONE)) return item;
    }
    if (this.done && !this.hasEnded) this.stopWatching();
    return NONE;
  }

  protected override openSource(step: Step, source: unknown): Cursor {
    return openAsyncCursor(step, source);
  }

  protected override openRun(step: Step, run: Run): Cursor {
    (run as AsyncRun).owner = step as AsyncStep;
    return new RunCursor(step, run);
  }

  private readonly descend = (): unknown => descend(this, this.last === undefined);

  /** Does `first(value)` and then takes turns, until there is an item, the end or a wait. An error ends the run. */
  private work(first: (value: unknown) => unknown, value: unknown): unknown {
    this.running = true;
    try {
      let item = first(value);
      if (is(item, NONE)) item = this.advance();
      return this.hasEnded ? NONE : item;
    } catch (error) {
      this.fail(error);
      return NONE;
    } finally {
      this.running = false;
    }
  }

  readonly onValue = (value: unknown): void => {
    const { resume, waitKind, closer } = this;
    this.resume = goOn;
    if (this.hasEnded && waitKind & GIVES_SOURCE) {
      void discard(value).then(waitKind & CALL ? closer.callEnded : undefined);
      return;
    }
    if (waitKind & CALL) closer.callEnded();
    if (this.hasEnded) return this.pulling instanceof AsyncCursor ? this.pulling.drop(value) : undefined;
    const item = this.work(resume, value);
    if (!is(item, WAIT) && !this.hasEnded) this.deliver(item);
  };

  private readonly onError = (error: unknown): void => {
    if (this.waitKind & CALL) this.closer.callEnded();
    // An iterator whose `next` has failed is not closed.
    if (this.pulling instanceof AsyncCursor) this.pulling.finish();
    if (!this.hasEnded) this.fail(error);
  };

  private deliver(item: unknown): void {
    const { consumer } = this;
    this.consumer = undefined;
    consumer?.resolve(item);
  }

  private readonly report = (): void => {
    const { consumer, failure } = this;
    if (!consumer || !failure) return;
    this.consumer = this.failure = undefined;
    consumer.reject(failure.error);
  };

  private pullFrom(cursor: Cursor): unknown {
    const isIterator = cursor instanceof AsyncCursor;
    const answer = isIterator ? cursor.ask() : cursor.read();
    this.pulling = cursor;
    if (is(answer, NOT_YET)) return ((this.resume = this.receive), (this.waitKind = 0), WAIT);
    if (!(answer instanceof Promise) && !isThenable(answer)) return this.receive(answer);
    if (isIterator && ++this.streak > STREAK) return (void this.readOn(cursor, answer), WAIT);
    // What an operator makes comes from calls. A source that stalls holds nobody up.
    return this.wait(answer, cursor.kind === COMPUTED || cursor.kind === PRODUCER ? CALL : 0, this.receive);
  }

  /** Reads an iterator for as long as nothing else is to be done. `await` costs less than `wait` and a turn. */
  private async readOn(cursor: AsyncCursor, answer: unknown): Promise<void> {
    this.streak = 0;
    let item: unknown;
    try {
      for (; ; answer = cursor.ask(), this.running = false) {
        const result = await answer;
        if (this.hasEnded) return cursor.drop(result);
        this.running = true;
        item = this.take(cursor, cursor.receive(result));
        if (!is(item, NONE) || this.top !== cursor || cursor.done) break;
        if (this.stopped !== undefined || this.pace.pause() !== undefined) break;
      }
    } catch (error) {
      if (!this.running) cursor.finish();
      if (!this.hasEnded) this.fail(error);
    }
    this.running = false;
    this.pulling = undefined;
    if (item === NONE && !this.hasEnded) item = this.work(goOn, undefined);
    if (!is(item, WAIT) && !this.hasEnded) this.deliver(item);
  }

  /** Takes what a cursor has answered on through the steps. */
  private readonly receive = (answer: unknown): unknown => {
    const cursor = this.pulling as Cursor;
    this.pulling = undefined;
    return this.take(cursor, cursor instanceof AsyncCursor ? cursor.receive(answer) : answer);
  };

  private take(cursor: Cursor, item: unknown): unknown {
    if (is(item, NONE)) return (cursor.finish(), NONE);
    return isThenable(item) ? this.passLater(cursor.owner, item) : pass(this, cursor.owner.next, item);
  }

  private passLater(owner: Step, item: PromiseLike<unknown>): unknown {
    return this.wait(item, 0, (ready) => pass(this, owner.next, ready));
  }

  /** `next(answer)`, as soon as the answer of an operator is there. */
  private whenAnswered(answer: unknown, kind: number, next: (answer: unknown) => unknown): unknown {
    if (!isThenable(answer) && !this.hasEnded) return next(answer);
    return this.wait(Promise.resolve(answer), kind, next);
  }

  private startStep(plan: Plan): unknown {
    const { operator, parent, args } = plan;
    const step = this.addStep(new AsyncStep(this, plan, this.first));
    if (operator.open === undefined)
      return this.whenAnswered(operator.stage?.(args, step), CALL, (stage) => ((step.stage = stage as Stage), NONE));
    // The promise of a source may stall like the source, and so may `through`, which reads one.
    const mayStall = operator.wraps || parent !== undefined;
    return this.whenAnswered(operator.open(args, step), mayStall ? GIVES_SOURCE : CALL | GIVES_SOURCE, (source) => {
      // Slicing by index would leave items unawaited, which is safe only for those that are computed.
      if (operator.source && operator.length) this.begin(step, source);
      else sliceIfHolding(this.emit(step, source));
      return NONE;
    });
  }

  private endStep(step: Step): unknown {
    return this.whenAnswered(step.stage?.end?.(), CALL, (rest) =>
      rest === undefined ? this.closeThrough(step, false) : (this.handOver(step, rest), NONE),
    );
  }

  /** Ends the steps up to and with `through`, and waits until what they held is closed. */
  private closeThrough(through: Step, isEarly: boolean): unknown {
    this.retireThrough(through, isEarly);
    if (this.closer.isIdle) return NONE;
    return this.wait(this.closer.drain(), 0, (failures) => {
      const failure = this.firstOf(failures as { error: unknown }[]);
      if (failure) throw failure.error;
      return NONE;
    });
  }

  private retireThrough(through: Step | undefined, isEarly: boolean): void {
    const rest = through?.following;
    const reason = (): unknown => (this.reason ??= AbortSignal.abort().reason);
    let step = this.first;
    const closing = this.endThrough(through);
    for (; step !== rest; step = step?.following) (step as AsyncStep).cancel(isEarly ? reason : undefined);
    this.closer.add(closing);
  }

  /** The first error of a closing, leaving out those that only echo the abort of a signal that this run gave out. */
  private firstOf(failures: { error: unknown }[]): { error: unknown } | undefined {
    const { reason } = this;
    const isEcho = (error: unknown): boolean => error === reason || (error as Error | undefined)?.cause === reason;
    return failures.find(({ error }) => reason === undefined || !isEcho(error));
  }

  /** Closes all that is left, once. The signals are watched until then, since an abort cuts the wait for calls short. */
  private close(): Promise<void> {
    return (this.closed ??= this.closer.drain().then((failures) => {
      this.stopWatching();
      this.failure ??= this.firstOf(failures);
    }));
  }

  private stopWatching(): void {
    for (const unwatch of this.unwatch?.splice(0) ?? []) unwatch();
  }
}

/** Runs a plan that ends in a collector, and gives the promise of its result. */
export async function executeAsync(plan: Plan): Promise<unknown> {
  const run = new AsyncRun(plan);
  await run.read();
  return run.result();
}
