import { filter, map, pipeAsync, reduce, wait } from 'iter-ops';
import { add, chainCases } from './work.mjs';

export const cases = await chainCases(
  (items, first, select, second, isAsync) =>
    pipeAsync(items, filter(first), map(select), ...(isAsync ? [wait()] : []), filter(second)),
  (chain) => pipeAsync(chain, reduce(add, 0)).first,
);
