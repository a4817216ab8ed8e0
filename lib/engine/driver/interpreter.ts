/** The plain path of an item through the steps. The compiler unrolls exactly this. */
import { itemAt } from '../../values/arrays';
import type { Callback } from '../../values/check';
import {
  type Accumulator,
  ADD,
  type Adder,
  EXPAND,
  FILTER,
  FOLD,
  MAP,
  NONE,
  PAIR,
  PASS,
  STEP,
  YIELD,
  ZIP,
} from '../protocol';
import { ARRAY, COMPUTED, type Cursor, kindWith, OBJECTS } from './cursor';
import type { Step } from './step';

/**
 * Takes an item from `step` on. Answers with the item for whoever iterates, or `NONE`. It has only the commonest steps,
 * which keeps it short enough for V8 to inline at times.
 */
export function pass(step: Step, item: unknown): unknown {
  for (; ; step = step.next) {
    const { role, stage, callback } = step;
    if (role >= MAP && role <= EXPAND) {
      const value = callback === undefined ? item : step.index < 0 ? callback(item) : callback(item, step.index++);
      if (role === MAP) {
        item = value;
      } else if (role === FILTER) {
        if (!(stage === undefined ? value : stage.step(item, value))) return NONE;
      } else {
        const answer = stage === undefined ? value : stage.step(item, value);
        if (typeof answer === 'symbol' && answer === NONE) return NONE;
        item = role === STEP ? answer : expand(step, item, answer);
        if (role === EXPAND && item === NONE) return NONE;
      }
    } else if (role === ADD && typeof item === 'number' && (stage as Adder).addsNumbers === true) {
      (stage as Adder).total += item;
      (stage as Adder).count++;
      return NONE;
    } else if (role === YIELD) {
      return item;
    } else if (role === PASS) {
      // Halving the path keeps a long line of concats or spent skips linear in all.
      if (step.next.role === PASS) step.next = step.next.next;
    } else if ((item = cross(step, item)) === NONE) {
      return NONE;
    }
  }
}

/** Emits `source`. The only item of an operator's own array, such as a join's only match, needs no cursor, and goes on at once. */
function expand(step: Step, item: unknown, source: unknown): unknown {
  if (step.next.role === PAIR) step.next.outer = item;
  if (step.plan.operator.hasOwnArrays === true && Array.isArray(source) && source.length === 1) return source[0];
  step.emit(source);
  return NONE;
}

/** What goes on from any other step. */
function cross(step: Step, item: unknown): unknown {
  const stage = step.stage as Accumulator;
  const callback = step.callback as Callback;
  if (step.role === PAIR) return callback(step.outer, item);
  if (step.role === ZIP) {
    if (step.next?.role === PAIR) step.next.outer = item;
    return stage.step(item, step.second().read());
  }
  if (step.role === FOLD) stage.total = folded(step, item);
  else (stage as Adder).total += stage.step(item, item) as number;
  return step.following === undefined ? NONE : stage.total;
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
  const { owner, kind } = cursor;
  if (kind <= OBJECTS) return interpretArray(cursor);
  let item;
  do {
    // Straight to `pull`: each frame counts where sequences are nested hundreds deep.
    item = kind > COMPUTED ? cursor.pull() : cursor.read();
    if (cursor.done) break;
    owner.quota--;
    item = pass(owner.next, item);
  } while (typeof item === 'symbol' && item === NONE && owner.run.interrupted === false && owner.quota > 0);
  return item;
}

const endOfBatch = ({ index, end, owner, source }: Cursor): number =>
  Math.min(index + owner.quota, end, (source as unknown[]).length, 2 ** 31 - 1) | 0;

/** A call through this keeps V8 from counting on one callee, and from throwing the loop away when it meets another. */
const { call } = Function.prototype;

/**
 * `interpret`, for an array. Most chains start with `where` and `select`, and many then add. It does those steps itself, a
 * first `where` in locals, and leaves the rest to `pass`. Helpers would not be inlined, and would take stack.
 */
export function interpretArray(cursor: Cursor): unknown {
  const { run, next: head } = cursor.owner;
  const items = cursor.source as unknown[];
  if (!(cursor.index < cursor.end && cursor.index < items.length)) return (cursor.finish(), NONE);
  const predicate = head.role === FILTER && head.stage === undefined ? head.callback : undefined;
  const stop = endOfBatch(cursor);
  let index = cursor.index | 0;
  let count = head.index;
  let item = cursor.look(index++);
  let out: unknown = NONE;
  for (const isObjects = cursor.kind === OBJECTS; ; index++) {
    if (
      predicate === undefined ||
      (count < 0 ? call.call(predicate, undefined, item) : call.call(predicate, undefined, item, count++))
    ) {
      out = item;
      for (let step = predicate === undefined ? head : head.next; ; step = step.next) {
        if (step.role === MAP || (step.role === FILTER && step.stage === undefined)) {
          const callback = step.callback as Callback;
          const value = step.index < 0 ? callback(out) : callback(out, step.index++);
          if (step.role === MAP) out = value;
          if (step.role === MAP || value) continue;
          out = NONE;
        } else if (step.role === ADD && typeof out === 'number' && (step.stage as Adder).addsNumbers === true) {
          (step.stage as Adder).total += out;
          (step.stage as Adder).count++;
          out = NONE;
        } else {
          out = pass(step, out);
        }
        break;
      }
      if (typeof out !== 'symbol' || out !== NONE || run.interrupted === true) break;
    }
    if (index >= stop) break;
    item = isObjects ? items[index] : itemAt(items, index, index);
    // A callback may have made the array shorter.
    if (item === undefined && index >= items.length) break;
  }
  // Fractions often start at 0, so the last item of a batch has a say in which loop is looked up.
  if (cursor.kind === ARRAY) cursor.kind = kindWith(item);
  if (predicate !== undefined) head.index = count;
  cursor.owner.quota -= index - cursor.index;
  cursor.index = index;
  // Spares the driver a turn. Code that gets an item, or runs after an emit, may still add to the array.
  if (index >= items.length && typeof out === 'symbol' && out === NONE && run.interrupted === false) cursor.finish();
  return out;
}
