/** The plain path of an item through the steps. The compiler unrolls exactly this. */
import { itemAt } from '../../values/arrays';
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
import { ARRAY, COMPUTED, type Cursor, kindWith, OBJECTS } from './cursor';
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
  let { quota } = owner;
  let { kind } = cursor;
  // The cursor keeps its positions as floats. An array is read faster by integers, as far as those go.
  const end = kind <= OBJECTS && cursor.index < cursor.end ? Math.min(cursor.end, 2 ** 31 - 1) | 0 : 0;
  let index = Math.min(cursor.index, end) | 0;
  let item;
  do {
    if (index < end && index < items.length) {
      item = kind === OBJECTS ? items[index] : itemAt(items, index);
      if (kind === ARRAY) kind = cursor.kind = kindWith(item);
      cursor.index = ++index;
    } else {
      // Straight to `pull`: each frame counts where sequences are nested hundreds deep.
      item = kind > COMPUTED ? cursor.pull() : cursor.read();
      if (cursor.done) break;
    }
    quota--;
    item = pass(owner.next, item);
  } while (typeof item === 'symbol' && item === NONE && run.interrupted === false && quota > 0);
  owner.quota = quota;
  return item;
}
