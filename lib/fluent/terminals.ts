/** Terminals with one optional callback, which are what nested chains mostly end in. */
import { execute, isShortArray, mayBeShort, runShort } from '../engine';
import { fromIterable, MAP, node, NONE, type Operator, Plan, PLAN } from '../engine/protocol';
import { where } from '../operators/filter/where';
import { select } from '../operators/project/select';
import * as check from '../values/check';
import type { Callback } from '../values/check';
import { type Chain, ITEMS, RUN } from './chain';

/**
 * Runs `seq` into the collector of `end`, a node without a parent that serves every call. `before` is the operator that
 * calls the callback, if one is `given`: `matching`, `mapping`, or the collector itself. Over a short array no node is
 * made at all. A run starts from here and not from a helper, as each frame counts where sequences are nested deep.
 */
export function runInto<R>(seq: Chain<unknown>, end: Plan, before: Operator, given: unknown): R {
  const parameter = before.role === MAP ? 'selector' : 'predicate';
  // `optionalCallback` would use up what V8 is willing to inline here.
  const callback = given === undefined ? undefined : check.callback(end.name, parameter, given);
  const items = seq[ITEMS];
  if (items === undefined) return runElsewhere(seq, wholePlan(seq[PLAN], end, before, callback));
  if (Array.isArray(items)) {
    if (end.operator.simple === true && isShortArray(items)) return runShort(end, items, before, callback) as R;
    return execute(wholePlan(seq[PLAN], end, before, callback)) as R;
  }
  const result = mayBeShort(items) ? runAfterCallbacks(items, end, before, callback) : NONE;
  return (
    typeof result === 'symbol' && result === NONE ? execute(wholePlan(items, end, before, callback)) : result
  ) as R;
}

/** For an `AsyncSeq` or a branch. */
const runElsewhere = <R>(seq: Chain<unknown>, { name, operator, parent, args }: Plan): R =>
  seq[RUN](name, operator, parent as Plan, ...args);

const isCallback = ({ operator }: Plan): boolean => operator === where || operator === select;

/** As in `Seq.from(items).where(predicate).sum(selector)`, the short path takes two callbacks. Else it answers `NONE`. */
function runAfterCallbacks(plan: Plan, end: Plan, before: Operator, callback: Callback | undefined): unknown {
  if (end.operator.simple !== true || !isCallback(plan)) return NONE;
  const parent = plan.parent as Plan;
  const earlier = callback !== undefined ? plan : isCallback(parent) ? parent : undefined;
  const source = (earlier ?? plan).parent as Plan;
  const items = source.operator === fromIterable && source.args[0];
  if (!isShortArray(items)) return NONE;
  return callback !== undefined
    ? runShort(end, items, before, callback, earlier)
    : runShort(end, items, plan.operator, plan.args[0] as Callback, earlier);
}

function wholePlan(input: Plan, { name, operator, args }: Plan, before: Operator, callback?: Callback): Plan {
  if (callback === undefined) return new Plan(name, operator, input, args);
  return before === operator
    ? node(name, operator, input, callback, ...args.slice(1))
    : new Plan(name, operator, node(name, before, input, callback), args);
}
