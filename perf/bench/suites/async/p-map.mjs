import { pMapIterable } from 'p-map';
import { hashByLoop, source, tripleLater } from './work.mjs';

export const cases = {
  selectConcurrent: () => hashByLoop(pMapIterable(source(), tripleLater, { concurrency: 16 })),
};
