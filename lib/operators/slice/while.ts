import { push } from '../../collections/limits';
import { always, FILTER, never, NONE, operator } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import { finishing } from '../shared/finishing';

export const takeWhile = operator<[predicate: Callback]>({
  role: FILTER,
  callback: 0,
  indexed: true,
  simple: true,
  endless: never,
  stage: (_, context) => ({ step: (_, passes) => passes || context.stop() }),
});

/** Calls the predicate itself, since the driver would go on calling it after the first miss. */
export const skipWhile = operator<[predicate: Callback]>({
  role: FILTER,
  simple: true,
  stage([predicate], context) {
    let index = 0;
    let isPast = false;
    const note = (skips: unknown): boolean => (isPast = !skips);
    return { step: (item) => isPast || context.whenReady(predicate(item, index++), note) };
  },
});

export const takeUntil = operator<[predicate: Callback]>({
  callback: 0,
  simple: true,
  endless: never,
  stage: (_, context) => ({
    step(item, matches) {
      if (matches) context.stop();
      return item;
    },
  }),
});

export const skipUntil = operator<[predicate: Callback]>({
  role: FILTER,
  simple: true,
  stage([predicate], context) {
    let isPast = false;
    const note = (matches: unknown): boolean => ((isPast = Boolean(matches)), false);
    return { step: (item) => isPast || context.whenReady(predicate(item), note) };
  },
});

export const takeLastWhile = operator<[predicate: Callback]>({
  callback: 0,
  indexed: true,
  needsAll: always,
  holds: 'one chunk',
  stage(_, context) {
    let matches: unknown[] | undefined;
    return finishing(
      (item, passes) => {
        if (passes) push(context.plan.name, (matches ??= []), item);
        else matches = undefined;
        return NONE;
      },
      () => matches,
    );
  },
});

export const skipLastWhile = operator<[predicate: Callback]>({
  callback: 0,
  indexed: true,
  holds: 'one chunk',
  stage(_, context) {
    let matches: unknown[] | undefined;
    return {
      step(item, passes) {
        if (!passes && !matches) return item;
        push(context.plan.name, (matches ??= []), item);
        if (!passes) {
          context.emit(matches);
          matches = undefined;
        }
        return NONE;
      },
    };
  },
});
