import { PLAN } from '../engine/protocol';
import { allConditions, Fold as FoldOfPlan, summarize } from '../operators/summary/summary';
import * as check from '../values/check';
import { isObject, isPlainObject } from '../values/kinds';
import { branchOf } from './branch';
import type { Branch } from './branch.generated';
import { Chain, RUN } from './chain';
import type { Fold } from './fold';

function foldOf(seq: Chain<unknown>, method: string, parameter: string, define: unknown): FoldOfPlan {
  const fold = check.callback(method, parameter, define)(branchOf(seq, method));
  if (fold instanceof FoldOfPlan) return fold;
  throw new TypeError(check.complaint(method, `the result of ${parameter}`, 'a fold, such as s.count()', fold));
}

function foldsAndNames(seq: Chain<unknown>, folds: unknown): [folds: FoldOfPlan[], names: string[]] {
  if (!isObject(folds) || !isPlainObject(folds))
    throw new TypeError(check.complaint('summarize', 'folds', 'an object of functions', folds));
  return [Object.entries(folds).map(([name, define]) => foldOf(seq, 'summarize', name, define)), Object.keys(folds)];
}

/** Summaries: several results from one pass. */
export abstract class SummaryMethods<out T> extends Chain<T> {
  /**
   * Several results from one pass, under the names given. Each function builds a short chain on a branch `s`, which gets
   * items until it is decided; the run stops when all are. A branch has every method that reads only the items which it
   * is handed. Any other, such as `zip`, `catch` or `memoize`, throws a `TypeError`.
   *
   * @memory what the branches hold
   * @example
   * Seq.of(3, 1, 2).summarize({ low: (s) => s.min(), odd: (s) => s.count((x) => x % 2) }); // => { low: 1, odd: 2 }
   */
  summarize<R>(folds: { [Name in keyof R]: (s: Branch<T>) => Fold<R[Name]> }): R {
    return this[RUN]('summarize', summarize, this[PLAN], ...foldsAndNames(this, folds));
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
