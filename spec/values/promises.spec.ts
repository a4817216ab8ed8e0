import { Equality, HashSet, Seq } from '../../lib';
import { AsyncSeq } from '../../lib/async';

const late = { equals: async () => false, hash: () => 0 };
const rejecting = { equals: () => Promise.reject(new Error('unheard')), hash: () => 0 };
const lateItem = () => ({ equals: async () => false, hashCode: () => 0 });

describe.each([
  ['an async equals', late],
  ['an equals that rejects', rejecting],
  ['an async key', Equality.by(async (x) => x)],
  ['an async equals of keys', Equality.by((x) => x, late)],
  ["an item's async equals", undefined],
])('%s is refused', (_, equality) => {
  const items = [lateItem(), lateItem()];
  const refusal = expect.objectContaining({ name: 'TypeError', message: expect.stringMatching(/gave a promise/) });

  it.each([
    (seq) => seq.distinct(equality).toArray(),
    (seq) => seq.contains(lateItem(), equality),
    (seq) => seq.sequenceEqual([lateItem(), lateItem()], equality),
    (seq) => seq.runLengthEncode(equality).toArray(),
  ])('by an operator (%#)', async (run) => {
    expect(() => run(Seq.from(items))).toThrow(refusal);
    await expect(run(AsyncSeq.from(items))).rejects.toEqual(refusal);
  });

  it('by a collection', () => expect(() => new HashSet(items, equality)).toThrow(refusal));
});

it('takes a promise that an item holds as a key like any other object', () => {
  const [a, b] = [Promise.resolve(), Promise.resolve()];
  const jobs = Seq.of({ task: a }, { task: b }, { task: a });
  expect(jobs.distinct(Equality.by((job) => job.task)).count()).toBe(2);
});
