import { Seq } from '../../lib';
import { AsyncSeq } from '../../lib/async';

const add = (a, b) => a + b;

describe.each([
  ['aggregate', (s, seed) => s.aggregate(seed, add), 13],
  ['aggregateRight', (s, seed) => s.aggregateRight(seed, add), 13],
  ['aggregateWhile', (s, seed) => s.aggregateWhile(seed, add, (total) => total < 12), 11],
  ['reduce', (s, seed) => s.reduce(add, seed), 13],
  ['scan', (s, seed) => s.scan(seed, add).toArray(), [10, 11, 13]],
  ['accumulate', (s, seed) => s.accumulate(seed, add).toArray(), [11, 13]],
  ['preScan', (s, seed) => s.preScan(add, seed).toArray(), [10, 11]],
  ['scanRight', (s, seed) => s.scanRight(seed, add).toArray(), [13, 12, 10]],
])('%s', (_, fold, expected) => {
  it('waits for a seed that is a promise, also in a branch', async () => {
    const seed = Promise.resolve(10);
    expect(await fold(AsyncSeq.of(1, 2), seed)).toEqual(expected);
    expect(await AsyncSeq.of(1, 2).summarize({ result: (s) => fold(s, seed) })).toEqual({ result: expected });
  });

  it('rejects as its seed does, and closes its source', async () => {
    const source = { next: async () => ({ value: 1 }), return: jest.fn(async () => ({ done: true })) };
    await expect(fold(AsyncSeq.from(source).take(2), Promise.reject(new Error('no seed')))).rejects.toThrow('no seed');
    expect(source.return).toHaveBeenCalledTimes(1);
  });
});

it('unfold waits for its first state', async () => {
  const countdown = AsyncSeq.unfold(Promise.resolve(2), (n) => (n > 0 ? [n, n - 1] : undefined));
  expect([await countdown.toArray(), await countdown.toArray()]).toEqual([
    [2, 1],
    [2, 1],
  ]);
});

it('is a value like any other to a Seq', () => {
  const seed = Promise.resolve(10);
  expect(Seq.of(1).aggregate(seed, (total) => total)).toBe(seed);
});
