import { from, sum } from 'ix/asynciterable';
import { filter, map } from 'ix/asynciterable/operators';
import { chainCases } from './work.mjs';

export const cases = await chainCases(
  (items, first, select, second) => from(items).pipe(filter(first), map(select), filter(second)),
  sum,
);
