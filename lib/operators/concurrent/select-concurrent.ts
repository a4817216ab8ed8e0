import { Queue } from '../../collections/queue';
import { type AsyncContext, is, NOT_YET, operator } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import { Calls } from './calls';
import { InputPump } from './pump';

interface Task {
  /** `NOT_YET` while the call runs. */
  result: unknown;
  readonly controller: AbortController | undefined;
}

class SelectConcurrent extends InputPump {
  private running = 0;
  /** The items that have been taken and not passed on. */
  private held = 0;
  /** In the order of the output: a task joins when it starts, or if the order is free, when it has its result. */
  private readonly tasks = new Queue<Task>('selectConcurrent');
  private readonly calls: Calls;

  constructor(
    context: AsyncContext,
    selector: Callback,
    private readonly concurrency: number,
    private readonly ordered: boolean,
  ) {
    super(context);
    this.calls = new Calls(selector, context);
  }

  protected hasRoom(): boolean {
    return this.running < this.concurrency && this.held < (this.ordered ? 2 : 1) * this.concurrency;
  }

  protected accept(item: unknown): void {
    const { context } = this;
    const task: Task = { result: NOT_YET, controller: this.calls.control() };
    if (this.ordered) this.tasks.push(task);
    this.held++;
    try {
      const result = this.calls.call(item, task.controller);
      if (result instanceof Promise || context.isPending(result)) this.follow(task, Promise.resolve(result));
      else this.complete(task, result);
    } catch (error) {
      this.fail(error);
    }
  }

  protected take(): unknown {
    const { tasks } = this;
    if (tasks.size === 0) return this.hasInputEnded && this.held === 0 ? this.end() : NOT_YET;
    if (is(tasks.at(0).result, NOT_YET)) return NOT_YET;
    const { result, controller } = tasks.shift();
    this.held--;
    this.calls.release(controller);
    return result;
  }

  private follow(task: Task, call: Promise<unknown>): void {
    this.running++;
    this.context.callStarted();
    call.then((result) => {
      this.running--;
      this.context.callEnded();
      this.complete(task, result);
      this.update();
    }, this.onCallFailure);
  }

  private complete(task: Task, result: unknown): void {
    task.result = result;
    if (!this.ordered) this.tasks.push(task);
  }

  private readonly onCallFailure = (error: unknown): void => {
    this.context.callEnded();
    this.fail(error);
  };
}

export const selectConcurrent = operator<[selector: Callback, options: { concurrency: number; ordered?: boolean }]>({
  holds: 'a window',
  open: ([selector, { concurrency, ordered = true }], context) =>
    new SelectConcurrent(context as AsyncContext, selector, concurrency, ordered).producer(),
});
