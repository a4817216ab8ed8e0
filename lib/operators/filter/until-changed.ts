import { FILTER, NONE, operator } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import { type Equality, equalsFor } from '../../values/equality';

export const distinctUntilChanged = operator<[key: Callback | undefined, equality: Equality<unknown> | undefined]>({
  role: FILTER,
  callback: 0,
  simple: true,
  stage([, equality]) {
    const equals = equalsFor(equality);
    let first: unknown = NONE;
    return {
      step(_, key) {
        if (first !== NONE && equals(first, key)) return false;
        first = key;
        return true;
      },
    };
  },
});
