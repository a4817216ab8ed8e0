import { filter, map, parallelMap, reduce } from 'streaming-iterables';
import { add, chainCases, hashByLoop, source, tripleLater } from './work.mjs';

export const cases = {
  ...(await chainCases(
    (items, first, select, second) => filter(second, map(select, filter(first, items))),
    (chain) => reduce(add, 0, chain),
  )),
  selectConcurrent: () => hashByLoop(parallelMap(16, tripleLater, source())),
};
