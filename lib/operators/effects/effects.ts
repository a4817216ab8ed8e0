/** Operators that pass every item on, and do something on the side. */
import { operator, PASS, sameLength, type Stage } from '../../engine/protocol';
import type { Callback } from '../../values/check';

export const passing: Stage = { step: (item) => item };

export const tap = operator<[action: Callback | undefined]>({
  callback: 0,
  indexed: true,
  simple: true,
  length: sameLength,
  stage: () => passing,
});

export const atEnd = operator<[action: Callback]>({
  role: PASS,
  length: sameLength,
  stage([action], context) {
    context.defer(action);
    return passing;
  },
});
