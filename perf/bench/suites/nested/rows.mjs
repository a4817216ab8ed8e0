/** A chain over the 1 to 5 lines of each of 10,000 orders, made in a callback of another chain. */
import { atMost } from '../../targets.mjs';

const target = atMost(1 / 3, 'released');

export const groups = {
  nested: {
    title: '10,000 nested chains over 1 to 5 items',
    position: 2,
    baseline: 'array',
    warmUp: 'nestedChains',
    rows: {
      nestedAny: ['nested any', target],
      nestedSum: ['nested sum', target],
      nestedMax: ['nested max', target],
      nestedCount: ['nested where, count', target],
    },
  },
};
