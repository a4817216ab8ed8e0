/**
 * The run of a short array or range through `simple` operators, as in `group.sum(price)`. Such a run opens nothing, emits
 * nothing and has nothing to close, so it is the same steps and stages with a plain loop around them.
 */
import { itemAt } from '../../values/arrays';
import { arrayValues, type Collector, Computed, type Plan, type Stage } from '../protocol';
import { pass } from './interpreter';
import { type Host, Step } from './step';
import { tuning } from './tuning';

export class ShortRun {
  interrupted = false;

  constructor(
    /** It ends in a collector. */
    readonly plan: Plan,
    private readonly items: unknown[] | Computed,
  ) {}

  stopAt(): void {
    this.interrupted = true;
  }

  /** Does the whole run, and gives the collector. */
  advance(): Collector {
    const { items } = this;
    const last = this.stepOf(this.plan, undefined);
    let first = last;
    for (let node = this.plan.parent as Plan; node.parent !== undefined; node = node.parent)
      first = this.stepOf(node, first);
    if (items instanceof Computed) {
      for (let index = 0; !this.interrupted && index < items.length; index++) pass(first, items.at(index));
    } else {
      for (let index = 0; !this.interrupted && index < items.length; index++) pass(first, itemAt(items, index));
    }
    return last.stage as Collector;
  }

  private stepOf(node: Plan, following: Step | undefined): Step {
    // A simple stage asks its run for nothing but to stop.
    const step = new Step(this as unknown as Host, node, following);
    step.stage = node.operator.stage?.(node.args, step) as Stage | undefined;
    return step;
  }
}

/** The short run of a plan that ends in a collector, if it can have one. */
export function shortRunOf(plan: Plan): ShortRun | undefined {
  const { simpleSource } = plan;
  if (simpleSource === undefined) return undefined;
  const items = simpleSource.operator.source?.(simpleSource.args);
  const isIndexed = Array.isArray(items) ? items[Symbol.iterator] === arrayValues : items instanceof Computed;
  return isIndexed && (items as Computed).length <= tuning.short ? new ShortRun(plan, items as Computed) : undefined;
}
