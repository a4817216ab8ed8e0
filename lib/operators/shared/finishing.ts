import type { Stage } from '../../engine/protocol';

/** A stage that hands over one source at the end: the one that `finish` makes, if it makes one. */
export function finishing(step: Stage['step'], finish: () => unknown): Stage {
  let ends = 0;
  return { step, end: () => (ends++ ? undefined : finish()) };
}
