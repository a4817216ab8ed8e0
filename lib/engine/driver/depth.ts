/** How deep runs are nested in each other, which is the only recursion in the engine. 500 levels of any kind fit. */
import { type Plan, TooDeep } from '../protocol';
import { callsInProgress } from './call-stack';
import { shared } from './shared-state';

/** An operator such as `through` takes two for each level. */
export const MAX_RUNS = 1100;

/** As arguments these take 56 kB of the stack. Closing needs that much, as V8 wants 40 kB free to compile a function. */
const HEADROOM = { length: 7000 };

/** Each level is a call of a method whose name ends so. */
const LEVEL = 'LevelDown';

let probes = 0;

/** How much stack a level takes depends on its operators and callbacks, so every fourth level tries the stack. */
function isTooDeep(isStarting: boolean): boolean {
  const isProbed = isStarting && shared.depth % 4 === 0;
  const isOver = shared.depth > MAX_RUNS;
  // A count that is stale but within the limit only causes needless probes, so a look now and then will do.
  if (isOver || (isProbed && ++probes % 1024 === 0))
    shared.depth = Math.min(shared.depth, callsInProgress(LEVEL, isOver ? Infinity : 200));
  try {
    return shared.depth > MAX_RUNS || (isProbed && Reflect.apply(() => false, undefined, HEADROOM));
  } catch {
    return true;
  }
}

/** Counts a level, or throws `LIMIT`. Either way the caller takes it off `shared.depth` again, in a `finally`. */
export function enterLevel(plan: Plan, isStarting: boolean): void {
  if (++shared.depth >= 32 && isTooDeep(isStarting)) throw new TooDeep(plan.name);
}

export const nesting = {
  /** `work.advance()`, or `LIMIT`. */
  oneLevelDown(work: { readonly plan: Plan; advance(): unknown }, isStarting: boolean): unknown {
    try {
      enterLevel(work.plan, isStarting);
      return work.advance();
    } finally {
      shared.depth--;
    }
  },
};
