/** Terminals with one optional callback, which are what nested chains mostly end in. */
import { isShortArray, runShort } from '../engine';
import { fromIterable, node, type Operator, type Plan, PLAN } from '../engine/protocol';
import { matching, where } from '../operators/filter/where';
import { mapping, select } from '../operators/project/select';
import { type Callback, optionalCallback } from '../values/check';
import { type Chain, ITEMS, RUN } from './chain';

/**
 * Runs `seq` into the collector of `end`, a node without a parent that serves every call. `before` is the operator that
 * calls `callback`: a filter, a projection, or the collector itself. Over a short array no node is made at all.
 */
export function runInto<R>(seq: Chain<unknown>, end: Plan, before: Operator, callback: Callback | undefined): R {
  const items = seq[ITEMS];
  const isShort = end.operator.simple === true && isShortArray(items);
  return (isShort ? runShort(end, items, before, callback) : runPlan(seq, end, before, callback)) as R;
}

const isCallback = ({ operator }: Plan): boolean => operator === where || operator === select;

function runPlan(seq: Chain<unknown>, end: Plan, before: Operator, callback: Callback | undefined): unknown {
  const { name, operator, args } = end;
  const plan = seq[PLAN];
  // As in `Seq.from(items).where(predicate).sum(selector)`: the short path takes two callbacks without further nodes.
  if (seq[ITEMS] === plan && isCallback(plan) && operator.simple === true) {
    const parent = plan.parent as Plan;
    const earlier = callback !== undefined ? plan : isCallback(parent) ? parent : undefined;
    const source = (earlier ?? plan).parent as Plan;
    const items = source.operator === fromIterable && source.args[0];
    if (isShortArray(items)) {
      return callback !== undefined
        ? runShort(end, items, before, callback, earlier)
        : runShort(end, items, plan.operator, plan.args[0] as Callback, earlier);
    }
  }
  if (callback === undefined) return seq[RUN](name, operator, plan, ...args);
  return before === operator
    ? seq[RUN](name, operator, plan, callback, ...args.slice(1))
    : seq[RUN](name, operator, node(name, before, plan, callback), ...args);
}

/** `runInto`, for the items that match a terminal's optional predicate. */
export function runMatching<R>(seq: Chain<unknown>, end: Plan, predicate: unknown): R {
  return runInto(seq, end, matching, optionalCallback(end.name, 'predicate', predicate));
}

/** `runInto`, for the values of a terminal's optional selector. */
export function runSelected<R>(seq: Chain<unknown>, end: Plan, selector: unknown): R {
  return runInto(seq, end, mapping, optionalCallback(end.name, 'selector', selector));
}
