/** Full windows, which need nothing done at either end of the input. */
import { push } from '../../collections/limits';
import { NONE, operator } from '../../engine/protocol';
import type { Callback } from '../../values/check';

export const fullWindows = operator<[size: number, step: number | undefined]>({
  simple: true,
  holds: 'a window',
  stage([size, step = 1], { plan: { name } }) {
    let items: unknown[] = [];
    let toSkip = 0;
    return {
      step(item) {
        if (toSkip-- > 0) return NONE;
        push(name, items, item);
        if (items.length < size) return NONE;
        // Each window is a fresh array anyway, so the overlap is copied once and needs no queue.
        const full = items;
        items = full.slice(step);
        toSkip = step - size;
        return full;
      },
    };
  },
});

export const pairwise = operator<[result: Callback | undefined]>({
  simple: true,
  stage([result]) {
    let last: unknown = NONE;
    return {
      step(item) {
        const previous = last;
        last = item;
        return previous === NONE ? NONE : result ? result(previous, item) : [previous, item];
      },
    };
  },
});
