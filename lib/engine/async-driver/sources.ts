/** What counts as an asynchronous source, and the first node of a chain over each kind. */
import type { Callback } from '../../values/check';
import { hasMethod, isObject } from '../../values/kinds';
import { abandon } from '../driver/disposal';
import { type AsyncContext, claim, fromIterator, notASource, operator, Plan, PLAN } from '../protocol';
import { closeEach } from './disposal';
import { detach, isPromise, isThenable, markHandled, markItemsHandled } from './promises';
import { type AnyIterator, iteratorOfStream } from './streams';

/** It has no `length`: counting must still await each item. */
export const fromAnyIterable = operator<[source: unknown]>({ wraps: true, source: (args) => args[0] });

type WithPlan = { [PLAN]: Plan };

/** A `Seq` is read through its iterator, so its own callbacks run as they do anywhere else. */
const fromSeq = operator<[seq: WithPlan]>({
  ...fromAnyIterable,
  endless: (_, [seq]) => seq[PLAN].endless,
  abandon: ([seq]) => abandon(seq[PLAN]),
});

const streamOf = ([stream]: [object]): AnyIterator => iteratorOfStream('from', stream) as AnyIterator;

const fromStream = operator<[stream: object]>({
  ...fromIterator,
  source: streamOf,
  open: streamOf,
  abandon: (args) => claim(streamOf(args)) && streamOf(args).return?.(),
});

export const fromSignalFunction = operator<[factory: Callback]>({
  wraps: true,
  open: ([factory], context) => factory((context as AsyncContext).signal),
});

/** The promise that a callback gave. Unlike a source that stalls, it is waited for when the run ends. */
const fromCall = operator<[call: unknown]>({ open: (args) => args[0] });

/** The plan of a promise's value is made as soon as there is one, so that a stream in it is watched from then on. */
function planOfPromise(method: string, parameter: string, source: PromiseLike<unknown>): Plan {
  let plan: Plan | undefined;
  let planning: Promise<Plan> | undefined;
  const planned = (): Promise<Plan> =>
    (planning ??= Promise.resolve(source).then((value) => (plan = asyncPlanOf(method, parameter, value))));
  if (isPromise(source)) markHandled(planned());
  const fromPromise = operator({
    wraps: true,
    open: () => plan ?? planned(),
    abandon: () => (plan ? abandon(plan) : detach(() => planning?.then(discard))),
  });
  return new Plan(method, fromPromise, undefined, [source]);
}

/** The plan of any source that a user passes to `method` of `AsyncSeq`. It reads nothing. */
export function asyncPlanOf(method: string, parameter: string, source: unknown): Plan {
  const planBy = (operator: Plan['operator']): Plan => new Plan(method, operator, undefined, [source]);
  if (isObject(source)) {
    const plan = (source as Partial<WithPlan>)[PLAN];
    if (plan !== undefined && hasMethod(source, Symbol.asyncIterator)) return plan;
    if (plan !== undefined && hasMethod(source, Symbol.iterator)) {
      if (plan.operator.wraps) markItemsHandled(plan.args[0]);
      return planBy(fromSeq);
    }
    if (iteratorOfStream(method, source)) return planBy(fromStream);
    if (hasMethod(source, 'next')) return planBy(fromIterator);
  }
  markItemsHandled(source);
  if (hasMethod(source, Symbol.asyncIterator) || hasMethod(source, Symbol.iterator)) return planBy(fromAnyIterable);
  if (isThenable(source)) return planOfPromise(method, parameter, source);
  if (typeof source === 'function') return planBy(fromSignalFunction);
  const expected = 'an iterable or iterator of either kind, a stream, or a promise or function that gives one';
  throw notASource(method, parameter, source, expected, 'AsyncSeq');
}

/** The same for what a callback gave during a run. */
export function planOfResult(method: string, parameter: string, result: unknown): Plan {
  return isPromise(result) ? new Plan(method, fromCall, undefined, [result]) : asyncPlanOf(method, parameter, result);
}

/** Closes a source that arrived after its run had ended. It never fails: the run has its outcome already. */
export async function discard(source: unknown): Promise<void> {
  try {
    await closeEach(abandon(source instanceof Plan ? source : asyncPlanOf('', '', source)));
  } catch {
    // It was no source, or could not be closed.
  }
}
