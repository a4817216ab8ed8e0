import { push } from '../../collections/limits';
import type { Routine } from '../../engine/protocol';

/**
 * Counts through rows of `size` digits in lexicographic order, from all zeros on, and gives `pick` of each digit.
 *
 * `turn` is asked whether the digit at a place may go up to a value. If not, the place before it is tried. The places
 * after the one that went up start again from 0, or with `rising` from its new value.
 */
export function* odometer(
  method: string,
  size: number,
  pick: (digit: number, place: number) => unknown,
  turn: (digit: number, place: number) => boolean,
  rising?: boolean,
): Routine {
  const digits: number[] = [];
  for (let digit = 0; ;) {
    while (digits.length < size) push(method, digits, rising ? digit : 0);
    yield digits.map(pick);
    do {
      if (!digits.length) return;
      digit = (digits.pop() as number) + 1;
    } while (!turn(digit, digits.length));
    digits.push(digit);
  }
}
