/** The random chains through `AsyncSeq`. Each must do what it does through `Seq`, event for event. */
import assert from 'node:assert/strict';
import { AsyncSeq } from '../../lib/async';
import { applyTwin, twinRows } from '../async/twins';
import { AsyncWorld, plainAsync, timings } from '../support/async-world';
import { kindOf, plain } from '../support/values';
import { Fault, World } from '../support/world';
import { randomCase, synchronous } from './random-case';

// `npm run fuzz -- --async` sets these. To look at one failure, set FIRST_CASE to its number and CASES to 1.
const FIRST = Number(process.env.FIRST_CASE ?? 0);
const CASES = Number(process.env.CASES ?? 2000);

async function loop(seq, count = Infinity) {
  const items = [];
  for await (const item of seq) if (items.push(item) >= count) break;
  return items;
}

const asynchronous = {
  Seq: AsyncSeq,
  apply: applyTwin,
  consumers: {
    all: (seq) => loop(seq),
    take: (seq, count) => seq.take(count).toArray(),
    break: loop,
    async byHand(seq, count) {
      const iterator = seq[Symbol.asyncIterator]();
      // All at once: they are answered in order.
      const results = await Promise.all(Array.from({ length: count }, () => iterator.next()));
      await iterator.return();
      await iterator.next();
      await iterator.return();
      return results.filter(({ done }) => !done).map(({ value }) => value);
    },
  },
};

async function run(test, world, flavour) {
  const seq = test.build(world, flavour);
  assert.deepEqual(world.log, []);
  let outcome;
  try {
    const result = test.consume(world, seq, flavour);
    outcome = { value: flavour === synchronous ? plain(result) : await plainAsync(await result) };
  } catch (error) {
    outcome = error instanceof Fault ? { fault: world.faults.indexOf(error) } : { error: kindOf(error) };
  }
  world.verify();
  return { outcome, log: world.log };
}

async function check(test) {
  const timing = Object.values(timings)[test.below(3)];
  const clean = await run(test, new AsyncWorld(timing), asynchronous);
  assert.deepEqual(clean.outcome, test.expected);
  assert.deepEqual(clean, await run(test, new World(), synchronous));

  const position = test.below(clean.log.length || 1);
  const closingFails = test.below(2) === 0;
  const failsAt = (index, event) =>
    index === position || (closingFails && index > position && event.startsWith('return'));
  const faulty = await run(test, new AsyncWorld(timing, failsAt), asynchronous);
  assert.deepEqual(faulty, await run(test, new World(failsAt), synchronous));
}

it(`keeps the promises for ${CASES} random asynchronous chains with a fault at a random point`, async () => {
  const failures = [];
  for (let seed = FIRST; seed < FIRST + CASES && failures.length < 5; seed++) {
    const test = randomCase(seed, twinRows);
    await check(test).catch((error) => failures.push(`case ${seed}: ${test.text()}\n${error.message}`));
  }
  if (failures.length > 0) throw new Error(failures.join('\n\n'));
}, 3_600_000);
