/** Operators that give each total on the way to a fold. */
import { push } from '../../collections/limits';
import { type Context, FOLD, NONE, operator, type Routine, sameLength } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import { seeded, Total } from '../reduce/aggregate';
import { Sum } from '../reduce/sum';
import { buffering } from '../shared/buffering';

type Seeded = [seed: unknown, fold: Callback];

type ScanArguments = [fold: Callback] | Seeded;

const plusSeed = (input: number, args: ScanArguments): number => input + args.length - 1;

/** The first item is the seed. */
export const scan = operator<[fold: Callback]>({
  role: FOLD,
  callback: 0,
  simple: true,
  length: sameLength,
  stage: (_, context) => new Total(NONE, context),
});

export const accumulate = operator<Seeded>({
  role: FOLD,
  callback: 1,
  simple: true,
  length: sameLength,
  stage: seeded,
});

/** `accumulate`, with the seed first. */
export const scanFromSeed = operator<Seeded>({
  role: FOLD,
  callback: 1,
  length: plusSeed,
  stage: (args, context) => context.whenReady(args[0], (seed) => (context.emit([seed]), new Total(seed, context))),
});

/** Folds an item only when the next one comes, since no total includes the last. */
export const preScan = operator<[fold: Callback, identity: unknown]>({
  length: sameLength,
  stage([fold, total], context) {
    let last: unknown = NONE;
    const keep = (next: unknown, item: unknown): unknown => ((last = item), (total = next));
    return { step: (item) => context.whenReady(last === NONE ? total : fold(total, last), keep, item) };
  },
});

function* foldRight(items: unknown[], fold: Callback, context: Context): Routine<unknown[]> {
  for (let index = items.length - 1; index > 0; index--) {
    const total = fold(items[index - 1], items[index]);
    items[index - 1] = context.isPending(total) ? yield total : total;
  }
  return items;
}

export const scanRight = buffering<ScanArguments>(
  (items, args, method, context) =>
    context.whenReady(args[0], (seed) => {
      if (args.length > 1) push(method, items, seed);
      return context.perform(foldRight(items, args.at(-1) as Callback, context));
    }),
  plusSeed,
);

export const cumulativeSum = operator<[selector: Callback | undefined]>({
  callback: 0,
  stage(_, context) {
    const sum = new Sum(context.plan.name);
    return {
      step(_, value) {
        sum.total += sum.step(value);
        return sum.result();
      },
    };
  },
});
