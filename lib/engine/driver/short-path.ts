/**
 * The run of a short array or range through `simple` operators, as in `group.sum(price)`. Such a run opens nothing, emits
 * nothing and has nothing to close, so it is the same stages with a plain loop around them.
 */
import { itemAt } from '../../values/arrays';
import type { Callback } from '../../values/check';
import {
  type Accumulator,
  ADD,
  arrayValues,
  type Collector,
  Computed,
  type Context,
  FILTER,
  MAP,
  type Operator,
  type Plan,
  type Stage,
} from '../protocol';
import { kindWith, OBJECTS } from './cursor';
import { nesting } from './depth';
import { pass } from './interpreter';
import { shared } from './shared-state';
import { type Host, Step } from './step';
import { tuning } from './tuning';

/** Does what `ShortRun` does `directly`, and gives the result. */
export type ShortLoop = (plan: Plan, items: unknown[], callback?: Callback, earlier?: Callback) => unknown;

/**
 * Most such chains are one or two callbacks and a collector. The loop calls those itself, and is the collector's context: a
 * simple stage asks for no more than it has. Any other chain gets steps.
 */
export class ShortRun {
  interrupted = false;

  constructor(
    /** The node of the collector. If it has no parent, `before` with `callback` comes before it, and `earlier` before that. */
    readonly plan: Plan,
    private readonly items: unknown[],
    private readonly before: Operator | undefined,
    private readonly callback: Callback | undefined,
    /** A `where` or a `select`. */
    private readonly earlier: Plan | undefined,
  ) {}

  stop(): void {
    this.interrupted = true;
  }

  /** Does the whole run, and gives the collector. */
  advance(): Stage {
    return this.before === undefined ? this.bySteps() : this.directly(this.before);
  }

  private directly({ role, indexed }: Operator): Stage {
    const { plan, items, callback, earlier } = this;
    const { operator } = plan;
    const stage = operator.stage?.(plan.args, this as unknown as Context) as Accumulator<number>;
    for (let index = 0, passed = 0, isObjects = false; this.interrupted === false && index < items.length; index++) {
      let item: unknown = isObjects ? items[index] : itemAt(items, index);
      if (index === 0) isObjects = kindWith(item) === OBJECTS;
      if (earlier !== undefined) {
        const first = earlier.args[0] as Callback;
        const value = first(item, index);
        if (earlier.operator.role === MAP) item = value;
        else if (!value) continue;
      }
      const value = callback === undefined ? item : indexed === true ? callback(item, passed++) : callback(item);
      if (role === FILTER && callback !== undefined && !value) continue;
      const answer = role === MAP ? stage.step(value, value) : stage.step(item, role === FILTER ? item : value);
      if (operator.role === ADD) stage.total += answer as number;
    }
    return stage;
  }

  private bySteps(): Stage {
    const { plan, items } = this;
    const last = this.stepOf(plan, undefined);
    let first = last;
    for (let node = plan.parent as Plan; node.position > 0; node = node.parent as Plan)
      first = this.stepOf(node, first);
    const isComputed = items instanceof Computed;
    for (let index = 0; this.interrupted === false && index < items.length; index++)
      pass(first, isComputed ? items.at(index) : itemAt(items, index));
    return last.stage as Stage;
  }

  private stepOf(node: Plan, following: Step | undefined): Step {
    const step = new Step(this as unknown as Host, node, following);
    step.stage = node.operator.stage?.(node.args, step) as Stage | undefined;
    return step;
  }
}

const { isPending, whenReady } = Step.prototype;
Object.assign(ShortRun.prototype, { isPending, whenReady, stopAt: ShortRun.prototype.stop });

export function isShortArray(items: unknown): items is unknown[] {
  return (
    Array.isArray(items) &&
    items.length <= tuning.short &&
    items[Symbol.iterator] === arrayValues &&
    shared.strategy.isUsual
  );
}

/** A first look, which keeps most runs from trying the short path. */
export const mayBeShort = ({ simpleOver }: Plan): boolean =>
  simpleOver !== undefined && simpleOver.length <= tuning.short;

/** The items of a plan that ends in a collector and `mayBeShort`, if it can take the short path. */
export function shortItemsOf(plan: Plan): unknown[] | undefined {
  while (plan.parent !== undefined) plan = plan.parent;
  const items = plan.operator.source?.(plan.args);
  const isShortRange = items instanceof Computed && items.length <= tuning.short && shared.strategy.isUsual;
  return isShortRange || isShortArray(items) ? (items as unknown[]) : undefined;
}

/** Does a short run, and gives its result. The arguments are those of `ShortRun`. */
export function runShort(
  plan: Plan,
  items: unknown[],
  before?: Operator,
  callback?: Callback,
  earlier?: Plan,
): unknown {
  const loop = before && shared.strategy.shortLoopFor?.(plan.operator, before, callback, earlier?.operator);
  if (loop !== undefined) return loop(plan, items, callback, earlier?.args[0] as Callback | undefined);
  return (nesting.oneLevelDown(new ShortRun(plan, items, before, callback, earlier), true) as Collector).result();
}
