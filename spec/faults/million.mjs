/** `npm run fuzz -- [--async] [COUNT]`: a million random chains, or 200,000 asynchronous ones, in batches over all cores. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';

const BATCH = 50_000;
const { values, positionals } = parseArgs({ allowPositionals: true, options: { async: { type: 'boolean' } } });
const total = Number(positionals[0] ?? (values.async ? 200_000 : 1_000_000));
const spec = `spec/faults/${values.async ? 'async-' : ''}chains.spec.ts`;
const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
let next = 0;
let passed = 0;

async function worker() {
  while (next < total) {
    const [first, cases] = [next, Math.min(BATCH, total - next)];
    next += BATCH;
    const env = { ...process.env, FIRST_CASE: first, CASES: cases };
    const child = spawn(process.execPath, [jest, spec], { env, stdio: ['ignore', 'ignore', 'pipe'] });
    const [output, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
    if (status === 0) passed += cases;
    console.log(status === 0 ? `cases ${first} to ${first + cases - 1} pass` : output.join(''));
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, worker));
console.log(`${passed} of ${total} cases are in batches that pass`);
process.exitCode = passed === total ? 0 : 1;
