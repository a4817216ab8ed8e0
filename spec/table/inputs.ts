/** What every row is tried with. */

export const usual = { xs: [5, 2, 8, 1, 4, 7], ys: [4, 9, 2], zs: [3, 6], k: 2, j: 1 };
export const inputs = [
  usual,
  { xs: [1, 1, undefined, 4, 0, 0, 3], ys: [0, undefined, 1, 1, 5, 5, 2, 8], zs: [], k: 3, j: 2 },
  { xs: [6], ys: [], zs: [6], k: 0, j: 0 },
  { xs: [], ys: [1], zs: [2], k: 1, j: 3 },
];

export const badValues = {
  callback: [null, 'f'],
  source: [null, 42, {}, Promise.resolve([])],
  equality: [null, { equals: () => true }],
  number: [NaN, '1', null],
};

export const isLazy = (row) => row.kind === 'operator' || row.kind === 'source';
