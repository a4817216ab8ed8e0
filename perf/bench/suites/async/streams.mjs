import { Readable } from 'node:stream';
import { add, chainCases, hashByLoop, source, tripleLater } from './work.mjs';

export const cases = {
  ...(await chainCases(
    (items, first, map, second) => Readable.from(items).filter(first).map(map).filter(second),
    (chain) => chain.reduce(add, 0),
  )),
  selectConcurrent: () => hashByLoop(Readable.from(source()).map(tripleLater, { concurrency: 16 })),
};
