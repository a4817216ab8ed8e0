import { type Context, NONE, type Routine, type Stage } from '../../engine/protocol';
import { finishing } from './finishing';

/** The stage of an `EXPAND` that passes on the items of a routine for each item, and at the end of one for `NONE`. */
export function mixing(context: Context, routine: (item: unknown, value: unknown) => Routine): Stage {
  const step = (item: unknown, value?: unknown): unknown => context.produce(routine(item, value));
  return finishing(step, () => step(NONE));
}
