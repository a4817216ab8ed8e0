import { push } from '../../collections/limits';
import { NONE, operator } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import { Sum } from '../reduce/sum';

/**
 * Taking the oldest value off a running total would keep its rounding error, or its `NaN`, for ever. So nothing is ever
 * subtracted: the values come in blocks of `size`, and a window is a tail of the last block and the head of this one.
 */
export const movingAverage = operator<[size: number, selector: Callback | undefined]>({
  callback: 1,
  holds: 'a window',
  stage([size], { plan: { name } }) {
    const checker = new Sum(name);
    /** Before `place`, the values of this block; from there on, the sums of the last block's tails. Or all bigints. */
    const block: number[] = [];
    let place = 0;
    let head = 0;
    return {
      step(_, value: number | null | undefined) {
        if (value == null) return NONE;
        checker.step(value);
        if (block.length < size) push(name, block, value);
        block[place] = value;
        head = place > 0 ? head + value : value;
        if (++place < size) return block.length < size ? NONE : Number(block[place] + head) / size;
        while (--place > 0) block[place - 1] += block[place];
        return Number(head) / size;
      },
    };
  },
});
