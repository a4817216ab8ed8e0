/** `AsyncSeq`. It has the very methods of `Seq`, and differs in what they make and in the driver that runs them. */
import {
  AsyncFeed,
  asyncPlanOf,
  AsyncRunIterator,
  closeEach,
  executeAsync,
  fromAnyIterable,
  fromSignalFunction,
  markHandled,
  withSignal,
} from '../engine/async-driver';
import { ASYNC_DISPOSE, node, type Operator, PLAN, Plan } from '../engine/protocol';
import { MAKE, RUN, THEN } from '../fluent/chain';
import { adopt, families } from '../fluent/families';
import { LazyChunkMethods } from '../fluent/lazy-chunks';
import type { Makers } from '../operators/shared/makers';
import { makers, OrderedSeq, Seq } from '../seq';
import * as check from '../values/check';
import { hasMethod } from '../values/kinds';

/** A lazy, immutable sequence over a source that may answer late. */
export class AsyncSeq<out T> implements AsyncIterable<T> {
  /** @internal */
  declare [PLAN]: Plan;

  protected constructor() {
    throw new TypeError('AsyncSeq has no constructor: write AsyncSeq.from(source)');
  }

  static from<T>(source: unknown): AsyncSeq<T> {
    return asyncSeqOf(asyncPlanOf('from', 'source', source));
  }

  static of<T>(...items: T[]): AsyncSeq<T> {
    items.forEach(markHandled);
    return asyncSeqOf(node('of', fromAnyIterable, undefined, items));
  }

  static empty<T = never>(): AsyncSeq<T> {
    return EMPTY;
  }

  static emptyIfNull<T = never>(source: unknown): AsyncSeq<T> {
    return source == null ? EMPTY : asyncSeqOf(asyncPlanOf('emptyIfNull', 'source', source));
  }

  static defer<T>(factory: unknown): AsyncSeq<T> {
    return asyncSeqOf(node('defer', fromSignalFunction, undefined, check.callback('defer', 'factory', factory)));
  }

  withSignal(signal: AbortSignal): AsyncSeq<T> {
    if (!hasMethod(signal, 'addEventListener') || typeof signal.aborted !== 'boolean')
      throw new TypeError(check.complaint('withSignal', 'signal', 'an AbortSignal', signal));
    return this[THEN]('withSignal', withSignal, signal);
  }

  /** Starts a run. `for await` calls this, and closes the run when it is done with it. */
  [Symbol.asyncIterator](): AsyncIterator<T> {
    return new AsyncRunIterator<T>(this[PLAN]);
  }

  /** @internal */
  get [MAKE](): Makers {
    return asyncMakers;
  }

  /** @internal */
  [THEN]<R, A extends unknown[]>(name: string, operator: Operator<A>, ...args: NoInfer<A>): AsyncSeq<R> {
    // An item such as that of `append` may be a promise that rejects before the run reaches it.
    args.forEach(markHandled);
    return asyncSeqOf(new Plan(name, operator, this[PLAN], args));
  }

  /** @internal */
  [RUN]<A extends unknown[]>(name: string, collector: Operator<A>, input: Plan, ...args: NoInfer<A>): Promise<unknown> {
    return executeAsync(new Plan(name, collector, input, args));
  }
}

adopt(AsyncSeq.prototype, ...families.filter((family) => family !== LazyChunkMethods));
for (const name of ['toJSON', 'tryGetNonEnumeratedCount', 'preview']) Reflect.deleteProperty(AsyncSeq.prototype, name);

// The other static sources of `Seq` take no source as an argument, so their plans serve as they are.
for (const name of Object.getOwnPropertyNames(Seq)) {
  if (name in AsyncSeq || name === 'configure') continue;
  const source = Reflect.get(Seq, name) as (...args: unknown[]) => Seq<unknown>;
  const { [name]: value } = {
    [name]: (...args: unknown[]) => (args.forEach(markHandled), asyncSeqOf(source(...args)[PLAN])),
  };
  Object.defineProperty(AsyncSeq, name, { value, writable: true, configurable: true });
}

/** @internal */
export function asyncSeqOf<T>(plan: Plan, prototype: object = AsyncSeq.prototype): AsyncSeq<T> {
  const seq: AsyncSeq<T> = Object.create(prototype);
  seq[PLAN] = plan;
  return seq;
}

const orderedPrototype: object = Object.create(AsyncSeq.prototype);
adopt(orderedPrototype, OrderedSeq);

const asyncMakers: Makers = Object.freeze<Makers>({
  ...makers,
  className: 'AsyncSeq',
  planOf: asyncPlanOf,
  feed: (plan, kind) => new AsyncFeed(plan, kind),
  whenReady: (value, next, extra) => Promise.resolve(value).then((ready) => next(ready as never, extra as never)),
  seq: (plan) => asyncSeqOf(plan),
  ordered: (plan) => asyncSeqOf(plan, orderedPrototype),
  disposable(plan, release) {
    const dispose = async (): Promise<void> => closeEach(release());
    return Object.assign(asyncSeqOf(plan), { dispose, [ASYNC_DISPOSE]: dispose });
  },
});

const EMPTY = asyncSeqOf<never>(node('empty', fromAnyIterable, undefined, []));
