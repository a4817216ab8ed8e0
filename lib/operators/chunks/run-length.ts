import { NONE, operator } from '../../engine/protocol';
import { type Equality, equalsFor } from '../../values/equality';
import { finishing } from '../shared/finishing';

export const runLengthEncode = operator<[equality: Equality<unknown> | undefined]>({
  stage([equality]) {
    const equals = equalsFor(equality);
    let streak: [first: unknown, count: number] | undefined;
    return finishing(
      (item) => {
        const ended = streak;
        if (streak && equals(streak[0], item)) {
          streak[1]++;
          return NONE;
        }
        streak = [item, 1];
        return ended ?? NONE;
      },
      () => streak && [streak],
    );
  },
});
