/** The plain path of an item through the steps. The compiler unrolls exactly this. */
import type { Callback } from '../../values/check';
import {
  type Accumulator,
  ADD,
  EXPAND,
  FILTER,
  FOLD,
  MAP,
  NONE,
  PAIR,
  PASS,
  type Stage,
  STEP,
  YIELD,
  ZIP,
} from '../protocol';
import { type Cursor, OBJECTS } from './cursor';
import type { Step } from './step';

/** Takes an item from `step` on. Answers with the item for whoever iterates, or `NONE`. */
export function pass(step: Step, item: unknown): unknown {
  for (; ; step = step.next) {
    const { role, index, stage } = step;
    const callback = step.callback as Callback;
    if (role === FILTER && stage === undefined) {
      if (!(index < 0 ? callback(item) : callback(item, step.index++))) return NONE;
    } else if (role === MAP) {
      item = index < 0 ? callback(item) : callback(item, step.index++);
    } else if (role === ADD) {
      const sum = stage as Accumulator<number>;
      sum.total += sum.step(item, item) as number;
      return NONE;
    } else if (role === YIELD) {
      return item;
    } else if (role === PASS) {
      // Halving the path keeps a long line of concats or spent skips linear in all.
      if (step.next.role === PASS) step.next = step.next.next;
    } else if (role === PAIR) {
      item = callback(step.outer, item);
    } else if (role === FOLD) {
      item = (stage as Accumulator).total = folded(step, item);
      if (step.following === undefined) return NONE;
    } else if (role === ZIP) {
      if (step.next?.role === PAIR) step.next.outer = item;
      item = (stage as Stage).step(item, step.second().read());
      if (item === NONE) return NONE;
    } else {
      const value = callback === undefined ? item : index < 0 ? callback(item) : callback(item, step.index++);
      const answer = stage === undefined ? value : stage.step(item, value);
      if (role === FILTER ? !answer : typeof answer === 'symbol' && answer === NONE) return NONE;
      if (role === STEP) {
        item = answer;
      } else if (role === EXPAND) {
        if (step.next.role === PAIR) step.next.outer = item;
        step.emit(answer);
        return NONE;
      }
    }
  }
}

/** The next total of a `FOLD` step. */
export function folded(step: Step, item: unknown): unknown {
  const { total } = step.stage as Accumulator;
  const callback = step.callback as Callback;
  const index = step.index < 0 ? -1 : step.index++;
  return total === NONE ? item : index < 0 ? callback(total, item) : callback(total, item, index);
}

/** Reads a cursor until there is an item for whoever iterates, the run has something to do, or the quota is used up. */
export function interpret(cursor: Cursor): unknown {
  const { owner } = cursor;
  const { run } = owner;
  const items = cursor.source as unknown[];
  do {
    const { index, kind } = cursor;
    let item;
    if (kind <= OBJECTS && index < items.length && index < cursor.end) {
      cursor.index = index + 1;
      item = kind === OBJECTS ? items[index] : cursor.look(index);
    } else {
      item = cursor.read();
      if (cursor.done) break;
    }
    owner.quota--;
    item = pass(owner.next, item);
    if (typeof item !== 'symbol' || item !== NONE) return item;
  } while (!run.interrupted && owner.quota > 0);
  return NONE;
}
