import { AsyncSeq } from '../../lib/async';
import { boom, manual, turn, useFakeTimers } from './support';

useFakeTimers();

const same = (x) => x;

function repeat(times, seq, wrap) {
  for (let level = 0; level < times; level++) seq = wrap(seq);
  return seq;
}

describe.each(
  Object.entries({
    selectMany: (seq) => AsyncSeq.of(0).selectMany(() => seq),
    zip: (seq) => AsyncSeq.repeat(0).zip(seq, (_, x) => x),
    catch: (seq) => seq.catch((error) => Promise.reject(error)),
    through: (seq) => seq.through(same),
    selectConcurrent: (seq) => seq.selectConcurrent(same, { concurrency: 1 }),
    selectManyConcurrent: (seq) => AsyncSeq.of(0).selectManyConcurrent(() => seq, { concurrency: 1 }),
    merge: (seq) => seq.select(same).merge([]),
    prefetch: (seq) => seq.prefetch(1),
    timeout: (seq) => seq.timeout(10),
  }),
)('nesting by %s', (_, wrap) => {
  it('runs 500 levels, and closes them during a stall', async () => {
    const [source, controller] = [manual([1, 2]), new AbortController()];
    const seq = repeat(500, AsyncSeq.from(source), wrap).withSignal(controller.signal);
    const run = seq.forEach((x) => void (x === 2 && turn().then(() => controller.abort(boom))));
    await expect(run).rejects.toBe(boom);
    expect(source.returns).toBe(1);
  });
});

it('refuses 2,000 levels with LIMIT, and closes the source', async () => {
  const source = manual();
  const seq = repeat(2000, AsyncSeq.from(source), (inner) => inner.prefetch(1));
  await expect(seq.toArray()).rejects.toMatchObject({ code: 'LIMIT' });
  expect(source.returns).toBe(1);
});

it('does not let catch recover from that', async () => {
  const seq = repeat(2000, AsyncSeq.of(1), (inner) => inner.catch(() => [0]));
  await expect(seq.toArray()).rejects.toMatchObject({ code: 'LIMIT' });
});

it('runs a chain of 100,000 operators', async () => {
  const source = manual([0, 1, 2]);
  const grow = (seq) =>
    seq
      .select(async (x) => x + 1)
      .where(Boolean)
      .skip(0)
      .throttle(0);
  expect(await repeat(25_000, AsyncSeq.from(source), grow).take(2).toArray()).toEqual([25_000, 25_001]);
  expect(source.returns).toBe(1);
});

it('merges 5,000 sources that were added one by one', async () => {
  expect(await repeat(5000, AsyncSeq.empty(), (seq) => seq.merge([1])).sum()).toBe(5000);
});
