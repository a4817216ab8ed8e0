/** The path of a cursor's items: the steps that a compiled loop stands for. */
import type { Callback } from '../../values/check';
import type { Cursor } from '../driver/cursor';
import type { Run } from '../driver/run';
import type { Step } from '../driver/step';
import { type Accumulator, always, Between, EXPAND, FOLD, Fork, NONE, PASS, YIELD } from '../protocol';

/** A step as it was when the path was taken: one that retires later goes on working as before. */
export interface PathStep {
  readonly step: Step;
  readonly role: number;
  readonly callback: Callback | undefined;
  /** The callback's text, which sorts chains in the cache and is never put in a loop. */
  readonly text: string;
  /** Whether the callback is given an index that it can see. */
  readonly indexed: boolean;
  /** Whether it is a `FOLD` that has no total yet. */
  readonly isUnseeded: boolean;
  /** Whether it may emit or stop. */
  readonly mayInterrupt: boolean;
  /** For a `Between` that the loop counts for: whether it still `SKIPS`, and whether it `TAKES` only so many. */
  readonly counts: number;
  /** For the first step of each branch of a fork, the branch's number. */
  readonly branch: number | undefined;
}

export const SKIPS = 1;
export const TAKES = 2;

const MAX_STEPS = 48;
const MAX_TEXT = 500;

/** An arrow function with one plain parameter has no way to see a second argument. */
const ONE_PARAMETER = /^(\w+|\(\w*\)) ?=>/;

export function textOf(callback: unknown): string {
  return callback === undefined ? '' : Function.prototype.toString.call(callback).slice(0, MAX_TEXT);
}

/** The steps that the items of `owner` cross, then those of each undecided branch; nothing if they are too many. */
export function pathAfter(owner: Step): PathStep[] | undefined {
  const path: PathStep[] = [];
  let visited = 0;
  let isOuterLoop = true;
  const add = (step: Step, branch?: number): void => {
    for (; ++visited <= MAX_STEPS; step = step.next) {
      const { role, callback, stage } = step;
      if (role === PASS) continue;
      const text = textOf(callback);
      const indexed = step.index >= 0 && !ONE_PARAMETER.test(text);
      const isUnseeded = role === FOLD && (stage as Accumulator).total === NONE;
      const counts =
        isOuterLoop && stage instanceof Between ? (stage.toSkip > 0 ? SKIPS : 0) | (stage.toTake > 0 ? TAKES : 0) : 0;
      const mayStop = stage !== undefined && role !== FOLD && counts === 0 && step.plan.operator.needsAll !== always;
      const mayInterrupt = role === EXPAND || mayStop;
      path.push({ step, role, callback, text, indexed, isUnseeded, mayInterrupt, counts, branch });
      isOuterLoop &&= role !== EXPAND && !(stage instanceof Fork);
      branch = undefined;
      if (step.following !== undefined) continue;
      if (stage instanceof Fork) {
        // A path numbers the branches of one fork, so it cannot stand for a fork inside a branch.
        if (step.run !== owner.run) visited = Infinity;
        stage.branches.forEach((run, index) => run.done || add(((run as Run).top as Cursor).owner.next, index));
      }
      return;
    }
  };
  add(owner.next);
  return visited <= MAX_STEPS ? path : undefined;
}

export const takesAll = ({ role, mayInterrupt, counts }: PathStep): boolean =>
  role !== YIELD && !mayInterrupt && (counts & TAKES) === 0;

/** What a compiled loop takes from the path of each run: for each step, itself, its callback, stage and run. */
export function valuesOf(path: readonly PathStep[]): unknown[] {
  const values: unknown[] = [];
  for (const { step, callback } of path) values.push(step, callback, step.stage, step.run);
  return values;
}
