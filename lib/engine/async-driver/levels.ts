/** How deep pulls are nested. An asynchronous level takes much stack, so every so many go on from a fresh one. */
import { MAX_RUNS, nesting } from '../driver/depth';
import { type Plan, TooDeep } from '../protocol';
import type { Waiter } from './interpreter';

const LEVELS_ON_ONE_STACK = 24;

interface Work extends Waiter {
  readonly plan: Plan;
  advance(): unknown;
}

let level = 0;

function advanceAt(own: number, work: Work, isStarting: boolean): unknown {
  const outer = level;
  level = own;
  try {
    return nesting.oneLevelDown(work, isStarting);
  } finally {
    level = outer;
  }
}

function advanceLater(own: number, work: Work, isStarting: boolean): unknown {
  if (own > MAX_RUNS) throw new TooDeep(work.plan.name);
  return work.wait(Promise.resolve(), 0, () => ((level = 0), advanceAt(own, work, isStarting)));
}

/** `work.advance()`, now or after a `WAIT`; or `LIMIT`. */
export function descend(work: Work, isStarting: boolean): unknown {
  const own = level + 1;
  return own % LEVELS_ON_ONE_STACK === 0 ? advanceLater(own, work, isStarting) : advanceAt(own, work, isStarting);
}
