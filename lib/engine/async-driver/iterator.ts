import { Queue } from '../../collections/queue';
import { yielded } from '../driver/run';
import { ASYNC_DISPOSE, is, NONE, type Plan } from '../protocol';
import { WAIT } from './interpreter';
import { AsyncRun, type Consumer } from './run';

type Result = IteratorResult<unknown, undefined>;
type Request = [resolve: (result: Result) => void, reject: (error: unknown) => void];

const resultOf = (item: unknown): Result =>
  is(item, NONE) ? { value: undefined, done: true } : { value: item, done: false };

/** Answers the calls of `next` in order, with one pull at a time. */
class Requests implements Consumer {
  /** The one that is being served. */
  private current: Request | undefined = undefined;
  private readonly waiting = new Queue<Request>('next');

  constructor(readonly run: AsyncRun) {}

  /** As for `Plan`. */
  get [Symbol.toStringTag](): string {
    return 'Requests';
  }

  readonly add = (resolve: Request[0], reject: Request[1]): void => {
    this.run.refuseReentry();
    if (this.current !== undefined) this.waiting.push([resolve, reject]);
    else this.serve([resolve, reject]);
  };

  resolve(item: unknown): void {
    (this.current as Request)[0](resultOf(item));
    this.serve(this.following());
  }

  reject(error: unknown): void {
    (this.current as Request)[1](error);
    this.serve(this.following());
  }

  private following(): Request | undefined {
    return this.waiting.size > 0 ? this.waiting.shift() : undefined;
  }

  private serve(request: Request | undefined): void {
    for (; (this.current = request), request !== undefined; request = this.following()) {
      const item = this.run.pull(this);
      if (is(item, WAIT)) return;
      request[0](resultOf(item));
    }
  }
}

const REQUESTS = Symbol('requests');

/** An asynchronous run as the language's iterator. */
export class AsyncRunIterator<T> {
  declare private readonly [REQUESTS]: Requests;

  constructor(plan: Plan) {
    this[REQUESTS] = new Requests(new AsyncRun(yielded(plan)));
  }

  next(): Promise<IteratorResult<T, undefined>> {
    return new Promise(this[REQUESTS].add) as Promise<IteratorResult<T, undefined>>;
  }

  async return(value?: undefined): Promise<IteratorResult<T, undefined>> {
    const { run } = this[REQUESTS];
    run.refuseReentry();
    await run.release();
    return { value, done: true };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async [ASYNC_DISPOSE](): Promise<void> {
    await this.return();
  }
}
