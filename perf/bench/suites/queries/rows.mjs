/** Queries as people write them, each in the usual style of its library. */
import { atMost } from '../../targets.mjs';

const targets = [atMost(1, 'linq'), atMost(2, 'lodash')];

export const groups = {
  queries: {
    title: 'Whole queries',
    position: 1,
    baseline: 'array',
    warmUp: 'nestedChains',
    mean: atMost(1, 'array'),
    rows: {
      regionReport: ['four aggregates for each of 12 groups', ...targets],
      customerReport: ['three aggregates for each of 2,000 groups', ...targets],
      topOrders: ['a join and a top 10', ...targets],
      bestSellers: ['flatten, group, sum and a top 10', ...targets],
      wordCount: ['a word count', ...targets],
      anyAndAll: ['nested any and all', ...targets],
      gridSearch: ['the peaks of a grid', ...targets],
      balance: ['a fold', ...targets],
      forecastError: ['a zip of fractions', ...targets],
      directory: ['a sort on two strings', ...targets],
      ranking: ['a sort on a string and a number', ...targets],
      largestOrder: ['maxBy', ...targets],
    },
  },
};
