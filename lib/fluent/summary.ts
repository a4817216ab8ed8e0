import { node, type Operator, Plan, PLAN } from '../engine/protocol';
import type { Makers } from '../operators/shared/makers';
import { allConditions, fed, Fold as FoldOfPlan, summarize } from '../operators/summary/summary';
import * as check from '../values/check';
import { isObject, isPlainObject } from '../values/kinds';
import type { Branch, Fold } from './branch';
import { Chain, MAKE, RUN, THEN } from './chain';

const BRANCH_METHODS =
  'where select selectMany take skip takeWhile skipWhile distinct distinctBy first last single firstOrDefault ' +
  'lastOrDefault singleOrDefault elementAt elementAtOrDefault any all contains count longCount sum average min max ' +
  'minBy maxBy aggregate toArray toList toHashSet toDictionary toLookup toSet toMap toObject';

/** One for `Seq`, and one for `AsyncSeq`. */
const branchPrototypes = new Map<Makers, object>();

/** A branch borrows the methods of `Seq`, and differs in what they make: another branch, or a fold in place of a run. */
function branchOf(seq: Chain<unknown>, plan: Plan): unknown {
  const borrowed = (name: PropertyKey): [PropertyKey, unknown] => [name, Reflect.get(seq, name)];
  const branchPrototype: object = branchPrototypes.get(seq[MAKE]) ?? {
    ...Object.fromEntries(BRANCH_METHODS.split(' ').map(borrowed)),
    [THEN]: Chain.prototype[THEN],
    [MAKE]: {
      ...seq[MAKE],
      seq: (next: Plan) => Object.assign(Object.create(branchPrototype), { [PLAN]: next }),
    },
    [RUN]: (name: string, collector: Operator, input: Plan, ...args: unknown[]) =>
      new FoldOfPlan(new Plan(name, collector, input, args)),
    tryGetNonEnumeratedCount(this: Branch<unknown>) {
      return this.take(0).firstOrDefault();
    },
  };
  branchPrototypes.set(seq[MAKE], branchPrototype);
  return (branchPrototype as Chain<unknown>)[MAKE].seq(plan);
}

function foldOf(seq: Chain<unknown>, method: string, parameter: string, define: unknown): FoldOfPlan {
  const fold = check.callback(method, parameter, define)(branchOf(seq, node(method, fed, undefined)));
  if (fold instanceof FoldOfPlan) return fold;
  throw new TypeError(check.complaint(method, `the result of ${parameter}`, 'a fold, such as s.count()', fold));
}

/** Summaries: several results from one pass. */
export abstract class SummaryMethods<out T> extends Chain<T> {
  /**
   * Several results from one pass, under the names given. Each function builds a short chain on a branch `s`, which gets
   * items until it is decided; the run stops when all are.
   *
   * @memory what the branches hold
   * @example
   * Seq.of(3, 1, 2).summarize({ low: (s) => s.min(), odd: (s) => s.count((x) => x % 2) }); // => { low: 1, odd: 2 }
   */
  summarize<R>(folds: { [Name in keyof R]: (s: Branch<T>) => Fold<R[Name]> }): R {
    if (!isObject(folds) || !isPlainObject(folds)) {
      throw new TypeError(check.complaint('summarize', 'folds', 'an object of functions', folds));
    }
    const built = Object.entries(folds).map(([name, define]) => foldOf(this, 'summarize', name, define));
    return this[RUN]('summarize', summarize, this[PLAN], built, Object.keys(folds));
  }

  /**
   * Whether all the conditions hold, from one pass that stops at the first one found false. Each builds a short chain on
   * a branch `s`; `map` turns any result into a boolean.
   *
   * @memory what the branches hold
   * @example
   * Seq.of(4, 6, 8).allConditions((s) => s.any((x) => x > 7), (s) => s.average().map((mean) => mean > 5)); // => true
   */
  allConditions(...conditions: ((s: Branch<T>) => Fold<boolean>)[]): boolean {
    const built = conditions.map((define) => foldOf(this, 'allConditions', 'each condition', define));
    return this[RUN]('allConditions', allConditions, this[PLAN], built);
  }
}
