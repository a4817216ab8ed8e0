import { MAP, operator, sameLength } from '../../engine/protocol';
import type { Callback } from '../../values/check';

export const select = operator<[selector: Callback]>({
  role: MAP,
  simple: true,
  callback: 0,
  indexed: true,
  length: sameLength,
});

/** `select` for a selector that gets no index. */
export const mapping = operator<[selector: Callback]>({ role: MAP, simple: true, callback: 0, length: sameLength });

export const index = operator<[start: number | undefined]>({
  simple: true,
  length: sameLength,
  stage: ([next = 0]) => ({ step: (item) => [next++, item] }),
});
