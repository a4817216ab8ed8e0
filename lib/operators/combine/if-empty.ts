import { operator, type Plan, type Stage } from '../../engine/protocol';
import { finishing } from '../shared/finishing';

/** Hands over a source at the end, unless an item came. */
function ifEmpty(fallback: unknown): Stage {
  return finishing(
    (item) => ((fallback = undefined), item),
    () => fallback,
  );
}

export const defaultIfEmpty = operator<[item: unknown]>({
  stage: ([item]) => ifEmpty([item]),
  length: (input) => input || 1,
});

export const fallbackIfEmpty = operator<[fallback: Plan]>({
  stage: ([fallback]) => ifEmpty(fallback),
  length: (input, [fallback], lengthOf) => input || lengthOf(fallback),
});
