/** Flat chains over 10,000 items, unless a row says otherwise. */
import { atMost, NO_SLOWER, noSlowerThanReleased } from '../../targets.mjs';

const nearHand = atMost(2, 'hand');
const hot = [nearHand, atMost(1 / 2, 'peers'), noSlowerThanReleased];
const cold = [atMost(1.3, 'peers', 'interpreted'), atMost(NO_SLOWER, 'released-interpreted', 'interpreted')];
const fastest = [atMost(1, 'peers'), noSlowerThanReleased];
const byHand = (limit) => [atMost(limit, 'hand'), noSlowerThanReleased];

const streaming = {
  sum: ['where, select, sum', ...hot, ...cold],
  objects: ['objects to array', ...hot, ...cold],
  six: ['six operators', ...hot, ...cold],
  set: ['a Set source', ...hot],
  selectMany: ['selectMany', ...hot],
  chunkBy: ['skipLast, chunkBy', ...hot],
};

export const groups = {
  streaming: { title: 'Streaming', position: 3, shown: ['array'], rows: streaming },
  mixed: {
    title: 'Streaming after mixed arrays',
    position: 4,
    warmUp: 'mixedArrays',
    rows: Object.fromEntries(
      Object.entries(streaming).map(([name, [title]]) => [name, [`${title}, after mixed arrays`, nearHand]]),
    ),
  },
  fractions: {
    title: 'Integers after fractions',
    position: 5,
    warmUp: 'numberArrays',
    rows: {
      sum: ['where, select, sum, after fractions', nearHand],
      six: ['six operators, after fractions', nearHand],
    },
  },
  pulled: {
    title: 'Iterators and short input',
    position: 6,
    rows: {
      sumForOf: ['where, select by for…of', ...fastest],
      objectsForOf: ['objects by for…of', ...fastest],
      sixForOf: ['six operators by for…of', ...fastest],
      generator: ['from a generator', ...fastest],
      ten: ['10 items, chain included', atMost(1.25, 'lazy'), noSlowerThanReleased],
    },
  },
  keyed: {
    title: 'Keys',
    position: 7,
    rows: {
      groupBy: ['groupBy', ...byHand(1.3)],
      distinct: ['distinct', ...byHand(1.3)],
      join: ['join', ...byHand(1.3)],
      groupByTuple: ['groupBy, tuple keys', ...byHand(1)],
      distinctTuple: ['distinctBy, tuple keys', ...byHand(1)],
      joinTuple: ['join, tuple keys', ...byHand(1)],
    },
  },
  ordered: {
    title: 'Order and neighbours',
    position: 8,
    rows: {
      orderBy: ['orderBy', atMost(1, 'hand'), ...fastest],
      window: ['window', ...fastest],
      pairwise: ['pairwise', ...fastest],
      scan: ['scan', ...fastest],
      distinctUntilChanged: ['distinctUntilChanged', ...fastest],
    },
  },
};
