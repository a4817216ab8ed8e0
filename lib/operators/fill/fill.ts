/** Operators that supply the items that are lacking. */
import { push } from '../../collections/limits';
import { Computed, NONE, type Operator, operator, sameLength } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import { finishing } from '../shared/finishing';

type PadArguments = [width: number, fill: unknown];

function padding(atStart: boolean): Operator<PadArguments> {
  return operator<PadArguments>({
    holds: atStart ? 'a window' : undefined,
    length: (input, [width]) => Math.max(input, width),
    stage([width, fill], context) {
      const held: unknown[] = [];
      let count = 0;
      return finishing(
        (item) => {
          if (++count > width || !atStart) return item;
          push(context.plan.name, held, item);
          if (count === width) context.emit(held.splice(0));
          return NONE;
        },
        () => {
          const lacking = Math.max(width - count, 0);
          return new Computed(lacking + held.length, (index) => {
            if (index >= lacking) return held[index - lacking];
            return typeof fill === 'function' ? fill(atStart ? index : count + index) : fill;
          });
        },
      );
    },
  });
}

export const pad = padding(false);
export const padStart = padding(true);

type FillArguments = [isMissing: Callback | undefined];

export const fillForward = operator<FillArguments>({
  callback: 0,
  length: sameLength,
  stage([isMissing]) {
    let last: unknown = NONE;
    return {
      step: (item, missing) => ((isMissing ? missing : item == null) ? (last === NONE ? item : last) : (last = item)),
    };
  },
});

export const fillBackward = operator<FillArguments>({
  callback: 0,
  holds: 'one chunk',
  length: sameLength,
  stage([isMissing], context) {
    const gap: unknown[] = [];
    return finishing(
      (item, missing) => {
        if (isMissing ? missing : item == null) push(context.plan.name, gap, item);
        else if (gap.length) context.emit(new Computed(gap.splice(0).length + 1, () => item));
        else return item;
        return NONE;
      },
      () => gap,
    );
  },
});
