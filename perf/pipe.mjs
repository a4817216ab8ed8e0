/** Checks that `seqline -e stdin` passes a 1 GB file from one pipe to another, unchanged, in a 64 MB heap. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { appendFileSync, createReadStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { inPerf } from './processes.mjs';

const HEAP_MEGABYTES = 64;
/** Buffers lie outside the heap, so the whole process has a limit too. */
const PROCESS_MEGABYTES = 200;
const CODE = 'stdin.finally(() => console.error(process.resourceUsage().maxRSS))';

const folder = mkdtempSync(join(tmpdir(), 'seqline-'));
try {
  const path = join(folder, 'big.log');
  const [sent, received] = [createHash('sha1'), createHash('sha1')];
  const lines = Array.from({ length: 2 ** 14 }, (_, index) => `${index} é `.padEnd(58, '-'));
  for (let round = 0; round < 2 ** 10; round++) {
    const ending = `${`${round}`.padStart(4)}\n`;
    const block = lines.join(ending) + ending;
    appendFileSync(path, block);
    sent.update(block);
  }

  const start = performance.now();
  const args = [`--max-old-space-size=${HEAP_MEGABYTES}`, inPerf('../dist/cli.cjs'), '-e', CODE];
  const child = spawn(process.execPath, args, { timeout: 120_000 });
  let size = 0;
  let report = '';
  child.stdout.on('data', (data) => ((size += data.length), received.update(data)));
  child.stderr.on('data', (data) => (report += data));
  const [ending] = await Promise.all([once(child, 'close'), pipeline(createReadStream(path), child.stdin)]);

  assert.deepEqual(ending, [0, null], report);
  assert.equal(size, 2 ** 30);
  assert.equal(received.digest('hex'), sent.digest('hex'));
  const megabytes = Math.round(Number(report) / 1024);
  assert.ok(megabytes < PROCESS_MEGABYTES, `the process took ${megabytes} MB`);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(`ok pipe: ${seconds} s in a heap of ${HEAP_MEGABYTES} MB, and ${megabytes} MB in all`);
} finally {
  rmSync(folder, { recursive: true });
}
