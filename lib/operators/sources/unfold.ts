/** Sources in which each item comes from the state before it. */
import { always, NONE, operator, Producer } from '../../engine/protocol';
import { itemAt } from '../../values/arrays';
import { type Callback, complaint } from '../../values/check';

export const generate = operator<[seed: unknown, next: Callback]>({
  endless: always,
  open([seed, next], context) {
    let item: unknown = NONE;
    const keep = (ready: unknown): unknown => (item = ready);
    return new Producer(() => context.whenReady(item === NONE ? seed : next(item), keep));
  },
});

export const unfold = operator<[state: unknown, step: Callback]>({
  open([state, step], context) {
    const split = (pair: unknown): unknown => {
      if (pair == null) return NONE;
      if (!Array.isArray(pair) || pair.length !== 2) {
        throw new TypeError(complaint('unfold', "the callback's result", '[item, state] or undefined', pair));
      }
      state = itemAt(pair, 1);
      return itemAt(pair, 0);
    };
    return context.whenReady(state, (first) => {
      state = first;
      return new Producer(() => context.whenReady(step(state), split));
    });
  },
});
