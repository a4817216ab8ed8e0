import { never, operator, type Operator } from '../../engine/protocol';
import { type Callback, complaint } from '../../values/check';
import { SeqError } from '../../values/errors';

function fail(error: unknown, item: unknown): never {
  throw error ?? new SeqError('ASSERTION', complaint('assert', 'each item', 'a match', item));
}

export const assert = operator<[predicate: Callback, error: Callback | undefined]>({
  callback: 0,
  simple: true,
  stage: ([, error], context) => ({
    step: (item, passes) => (passes ? item : context.whenReady(error?.(item), fail, item)),
  }),
});

function counting(exact: boolean): Operator<[count: number]> {
  return operator<[count: number]>({
    // An endless input ends here, with the breach.
    endless: never,
    stage([count], context) {
      let seen = 0;
      const breach = (found: unknown): never => {
        throw new SeqError(
          'ASSERTION',
          `${context.plan.name}: the count must be ${exact ? '' : 'at most '}${count}, got ${found}`,
        );
      };
      return {
        step: (item) => (++seen > count ? breach('more') : item),
        end: () => (exact && seen < count ? breach(seen) : undefined),
      };
    },
  });
}

export const assertCount = counting(true);
export const assertAtMost = counting(false);
