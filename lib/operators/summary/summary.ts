/** Terminals that feed several branches from one run. */
import {
  type Collector,
  type Context,
  FED_SOURCE,
  firstNeedingAll,
  Fork,
  type Later,
  never,
  operator,
  type Plan,
  terminal,
} from '../../engine/protocol';
import * as check from '../../values/check';

/** The first node of every branch. */
export const fed = operator({ source: () => FED_SOURCE });

/** A branch that ends in a collector, and the functions that its result then goes through. */
export class Fold {
  constructor(
    readonly plan: Plan,
    readonly selectors: check.Callback[] = [],
  ) {}

  map(selector: unknown): Fold {
    return new Fold(this.plan, [...this.selectors, check.callback('map', 'selector', selector)]);
  }
}

class Summary extends Fork implements Collector {
  private readonly results: unknown[] = [];

  /** `isFinal` says whether a branch's result makes the others needless. */
  constructor(
    context: Context,
    private readonly folds: Fold[],
    private readonly isFinal: (result: unknown) => boolean,
    private readonly conclude: (results: unknown[]) => unknown,
  ) {
    super(
      context,
      folds.map((fold) => context.branch(fold.plan)),
    );
    if (folds.length === 0) context.stop();
  }

  protected decided(index: number): unknown {
    const { context, branches } = this;
    const result = this.folds[index].selectors.reduce(
      (value: unknown, selector) => context.whenReady(value, (ready) => selector(ready)),
      branches[index].result(),
    );
    return context.whenReady(result, (ready) => {
      if (this.isFinal((this.results[index] = ready))) for (const branch of branches) branch.cancel();
      if (branches.every((branch) => branch.done)) context.stop();
    });
  }

  result(): unknown {
    return this.conclude(this.results);
  }
}

function started(context: Context, summary: Summary): Collector | Later<Collector> {
  return context.whenReady(summary.start(), () => summary);
}

const needsAll = (fold: Fold): boolean => firstNeedingAll(fold.plan.chain()) !== undefined;

export const summarize = terminal<[folds: Fold[], names: string[]]>({
  needsAll: ([folds]) => folds.some(needsAll),
  stage: ([folds, names], context) =>
    started(
      context,
      new Summary(context, folds, never, (results) =>
        Object.fromEntries(names.map((name, index) => [name, results[index]])),
      ),
    ),
});

function fails(result: unknown): boolean {
  if (typeof result === 'boolean') return !result;
  throw new TypeError(check.complaint('allConditions', 'the result of each condition', 'a boolean', result));
}

export const allConditions = terminal<[folds: Fold[]]>({
  // One condition that can fail early can end even an endless input.
  needsAll: ([folds]) => folds.length > 0 && folds.every(needsAll),
  stage: ([folds], context) =>
    started(context, new Summary(context, folds, fails, (results) => !results.includes(false))),
});
