/** The path of an item through the steps of an asynchronous run. It waits only for what is a promise. */
import type { Callback } from '../../values/check';
import { folded } from '../driver/interpreter';
import type { Step } from '../driver/step';
import { type Accumulator, ADD, EXPAND, FILTER, FOLD, MAP, NONE, PAIR, PASS, YIELD, ZIP } from '../protocol';
import { isThenable } from './promises';

/** What the driver's functions answer when they have left the rest of their work to a promise. */
export const WAIT = Symbol('wait');

/** What is waited for. When a run ends early, it waits for a call, and closes a source that arrives late. */
export const CALL = 1;
export const GIVES_SOURCE = 2;

export interface Waiter {
  readonly hasEnded: boolean;
  /** Goes on with `resume(value)` once the promise has its value. Answers `WAIT`. */
  wait(promise: PromiseLike<unknown>, kind: number, resume: (value: unknown) => unknown): unknown;
}

/** Takes an item from `step` on. Answers with the item for whoever iterates, `NONE` or `WAIT`. */
export function pass(run: Waiter, step: Step, item: unknown): unknown {
  for (; !run.hasEnded; step = step.next) {
    const { role } = step;
    // The commonest steps are written out, for values that are plainly no promise.
    if ((role === MAP || role === FILTER) && step.stage === undefined) {
      const callback = step.callback as Callback;
      const value = step.index < 0 ? callback(item) : callback(item, step.index++);
      if (isThenable(value)) return later(run, step, role, item, value, act);
      if (role === MAP) item = value;
      else if (!value) return NONE;
      continue;
    }
    if (role === ADD && step.callback === undefined) {
      const sum = step.stage as Accumulator<number>;
      sum.total += sum.step(item, item) as number;
      return NONE;
    }
    if (role === YIELD) return item;
    if (role === PASS) {
      if (step.next.role === PASS) step.next = step.next.next;
      continue;
    }
    const value = valueFor(step, role, item);
    if (value !== item && isThenable(value)) return later(run, step, role, item, value, act);
    item = act(run, step, role, item, value);
    if (typeof item === 'symbol' && (item === NONE || item === WAIT)) return item;
  }
  return NONE;
}

/** What the driver calls or reads for a step. */
function valueFor(step: Step, role: number, item: unknown): unknown {
  const callback = step.callback as Callback;
  if (role === PAIR) return callback(step.outer, item);
  if (role === FOLD) return folded(step, item);
  if (role === ZIP) return step.second().read();
  return callback === undefined ? item : step.index < 0 ? callback(item) : callback(item, step.index++);
}

/** Hands that to the stage, if the role has one. */
function act(run: Waiter, step: Step, role: number, item: unknown, value: unknown): unknown {
  const { stage } = step;
  if (role === MAP) return value;
  if (stage === undefined || role === FOLD) return route(run, step, role, item, value);
  if (run.hasEnded && role !== EXPAND) return NONE;
  const answer = stage.step(item, value);
  return isThenable(answer) ? later(run, step, role, item, answer, route) : route(run, step, role, item, answer);
}

/** What goes on to the next step, given the step's answer. */
function route(_: Waiter, step: Step, role: number, item: unknown, answer: unknown): unknown {
  if (role === FILTER) return answer ? item : NONE;
  if (role === ADD) (step.stage as Accumulator<number>).total += answer as number;
  else if (role === FOLD) (step.stage as Accumulator).total = answer;
  if (step.following === undefined || answer === NONE) return NONE;
  if (step.next.role === PAIR) step.next.outer = item;
  if (role !== EXPAND) return answer;
  step.emit(answer);
  return NONE;
}

function later(
  run: Waiter,
  step: Step,
  role: number,
  item: unknown,
  promise: PromiseLike<unknown>,
  next: typeof act,
): unknown {
  const givesSource = role === EXPAND && step.plan.operator.holds === undefined;
  return run.wait(promise, givesSource ? CALL | GIVES_SOURCE : CALL, (value) => {
    const onward = next(run, step, role, item, value);
    return onward === NONE || onward === WAIT ? onward : pass(run, step.next, onward);
  });
}
