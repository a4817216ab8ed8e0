import { Closing } from '../driver/disposal';
import { yielded } from '../driver/run';
import { type AsyncContext, type Context, disposed, type Feed, type FeedKind, NONE, type Plan } from '../protocol';
import { WAIT } from './interpreter';
import { AsyncRun, type Consumer } from './run';

/** A feed whose readers may overlap. They wait in line, and the source gets one pull at a time. */
export class AsyncFeed implements Feed, Consumer {
  ahead: unknown = NONE;
  private failure: (() => unknown) | undefined = undefined;
  private isPulling = false;
  private readonly readers = new Set<Consumer>();
  private readonly run: AsyncRun;

  constructor(
    plan: Plan,
    private readonly kind: FeedKind,
  ) {
    this.run = new AsyncRun(yielded(plan));
  }

  readFeed(context?: Context): unknown {
    const { ahead, readers } = this;
    this.ahead = NONE;
    if (ahead !== NONE) return ahead;
    this.run.refuseReentry();
    if (this.failure) throw this.failure();
    const item = this.isPulling ? WAIT : this.run.pull(this);
    if (item !== WAIT) return item;
    this.isPulling = true;
    let reader: Consumer;
    const promise = new Promise((resolve, reject) => readers.add((reader = { resolve, reject })));
    return (context as AsyncContext | undefined)?.interruptible(promise, () => readers.delete(reader)) ?? promise;
  }

  release(): unknown {
    this.run.refuseReentry();
    this.refuseWith(() => disposed(this.run.plan.name));
    return new Closing([this.run]);
  }

  resolve(item: unknown): void {
    const { readers, kind } = this;
    if (this.failure) return;
    if (readers.size === 0 && kind !== 'replayed') this.ahead = item;
    for (const reader of readers) {
      readers.delete(reader);
      reader.resolve(item);
      if (kind !== 'replayed' && readers.size > 0 && (item = this.run.pull(this)) === WAIT) return;
    }
    this.isPulling = false;
  }

  reject(error: unknown): void {
    this.refuseWith(() => error);
  }

  private refuseWith(failure: () => unknown): void {
    this.failure ??= failure;
    for (const reader of this.readers) reader.reject(this.failure());
    this.readers.clear();
  }
}
