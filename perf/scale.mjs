/**
 * `npm run scale -- [NAME…]`: two checks on every operator, or on those named. Exits with 1 if one fails. Each check
 * has a process of its own and is made once, by the same method for every operator. A miss is not measured again.
 *
 * Memory: an operator that is documented to hold O(1) items, a window or a chunk takes 20 million fresh objects in a
 * 64 MB heap.
 *
 * Growth: how much an operator's time grows with its input, divided by the same for plain array code that does the
 * same job. Linear code scores about 1. Time is CPU time on one thread, which leaves out waiting for other programs.
 * Every operator must keep both of these limits:
 *
 * - From 1,000 items to 10,000, at most 1.5, where quadratic code scores up to 10. Each side is timed on ten small
 *   inputs and on one large one, so that both timings touch as much memory. The four timings are taken in turns, 31
 *   times after 15 to warm up, and the median turn counts.
 * - From 10,000 items to 400,000, at most 10, where quadratic code scores up to 40. This finds what turns slow only on
 *   large input, as `Array.prototype.shift` does. The limit is wider because memory costs more at that size, and not
 *   equally for both sides. The shorter of two runs counts.
 */
import assert from 'node:assert/strict';
import { availableParallelism } from 'node:os';
import manual from '../tools/manual.cjs';
import { inProcess } from './processes.mjs';
import { jobs, withoutInput } from './scale/jobs.mjs';

const LIMITS = { near: 1.5, far: 10 };
const SECONDS = 120;
const BOUNDED =
  /^O\((1|count|size|offset|width|sources|needle|depth|rows|longest chunk|longest stretch( of missing items)?)\)|^what the branches/;

const flagsOf = {
  memory: ['--max-old-space-size=64'],
  growth: ['--expose-gc', '--single-threaded', '--min-semi-space-size=32', '--max-semi-space-size=32'],
};

/** Gives `{ value }`, or `{ failure }` with the reason that the process died. */
async function check(kind, name) {
  try {
    return { value: await inProcess(`scale/${kind}.mjs`, [name], { flags: flagsOf[kind], timeout: SECONDS * 1000 }) };
  } catch (error) {
    if (error.killed) return { failure: `no answer in ${SECONDS} s` };
    return { failure: /^(FATAL ERROR|\w*Error\b).*/m.exec(error.stderr)?.[0] ?? error.message };
  }
}

/** Nothing is timed here, so it uses every core. */
async function checkMemory(names) {
  const failures = [];
  const waiting = [...names];
  async function work() {
    while (waiting.length > 0) {
      const name = waiting.shift();
      const { failure } = await check('memory', name);
      if (failure) failures.push(name);
      console.log(failure ? `FAIL ${name} in 64 MB: ${failure}` : `ok   ${name}: fits in 64 MB`);
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return { passed: names.length - failures.length, failures };
}

const describe = ({ near, far }) => `${near.toFixed(2)} to 10,000 items, ${far.toFixed(2)} to 400,000`;

async function checkGrowth(names) {
  const failures = [];
  const worst = { near: 0, far: 0 };
  for (const name of names) {
    const { value, failure } = await check('growth', name);
    const passes = !failure && value.near <= LIMITS.near && value.far <= LIMITS.far;
    if (!passes) failures.push(name);
    for (const step in value) worst[step] = Math.max(worst[step], value[step]);
    console.log(`${passes ? 'ok  ' : 'FAIL'} ${name}: ${failure ?? `growth ${describe(value)}`}`);
  }
  return { passed: names.length - failures.length, failures, worst };
}

const namesOf = (entries) => entries.map(({ name }) => name);
const documented = manual.families
  .flatMap((family) => family.entries)
  .filter(({ name, memory }) => memory && !withoutInput.includes(name));
assert.deepEqual(Object.keys(jobs).sort(), namesOf(documented).sort());

const wanted = process.argv.slice(2);
const unknown = wanted.filter((name) => !Object.hasOwn(jobs, name));
if (unknown.length > 0) {
  console.error(`No operator with a job is named ${unknown.join(' or ')}.`);
  process.exit(2);
}

const chosen = documented.filter(({ name }) => wanted.length === 0 || wanted.includes(name));
const bounded = chosen.filter(({ memory }) => BOUNDED.test(memory));
const memory = await checkMemory(namesOf(bounded));
const growth = await checkGrowth(namesOf(chosen));

console.log(`\n${memory.passed} of ${bounded.length} fit in 64 MB.`);
console.log(`${growth.passed} of ${chosen.length} grow within the limits; the worst is ${describe(growth.worst)}.`);
const failures = new Set([...memory.failures, ...growth.failures]);
if (failures.size > 0) console.log(`Failed: ${[...failures].join(' ')}`);
process.exitCode = failures.size > 0 ? 1 : 0;
