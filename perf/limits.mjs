/**
 * `npm run limits`: goes past each limit of docs/guarantees.md at its real size. In a 64 MB heap, it reads a 1 GB file
 * and joins two inputs of 10 million rows. Each case has a process of its own, with a cap on memory and on time.
 */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Seq } from '../dist/index.mjs';
import { readLines } from '../dist/node.mjs';

const SECONDS = 60;

function refused(query) {
  let closed = 0;
  let count = 0;
  const counter = { next: () => ({ value: count++, done: false }), return: () => closed++ };
  assert.throws(() => query(Seq.from(counter)), { code: 'LIMIT' });
  assert.equal(closed, 1);
}

function withFile(block, times, action) {
  const folder = mkdtempSync(join(tmpdir(), 'seqline-'));
  const openFiles = () => readdirSync('/dev/fd').length;
  try {
    const path = join(folder, 'big.log');
    for (let round = 0; round < times; round++) appendFileSync(path, block);
    const before = openFiles();
    action(readLines(path));
    assert.equal(openFiles(), before);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Each key comes twice among the outer rows, and each even key twice among the inner ones. */
function merged(kind, count) {
  function* rows(keyOf) {
    for (let n = 0; n < 10_000_000; n++) yield { key: keyOf(n), text: `row ${n}` };
  }
  const key = (row) => row.key;
  const [outers, inners] = [rows((n) => n >> 1), rows((n) => n & ~1)];
  const isRight = ([outer, inner]) => !outer || !inner || outer.key === inner.key;
  assert.equal(Seq.from(outers).mergeJoin(inners, key, key, { kind }).count(isRight), count);
}

/** Each case with its heap in megabytes. */
const cases = {
  nesting: [
    256,
    () =>
      refused((s) =>
        Seq.range(0, 100_000)
          .aggregate(s, (inner) => Seq.of(0).zip(inner))
          .first(),
      ),
  ],
  array: [3000, () => refused((s) => s.toArray())],
  buffer: [4000, () => refused((s) => s.skipLast(2 ** 40).first())],
  sort: [5000, () => refused((s) => s.order().where(Boolean).first())],
  set: [2000, () => refused((s) => s.toSet())],
  table: [2000, () => refused((s) => s.distinct().count())],
  object: [3000, () => refused((s) => s.toObject((x) => `key ${x}`))],
  line: [
    256,
    () => withFile('x'.repeat(2 ** 20), 65, (lines) => assert.throws(() => lines.first(), { code: 'LIMIT' })),
  ],
  file: [
    64,
    () => {
      const block = Seq.range(0, 2 ** 14)
        .select((n) => `${n >> 2} é `.padEnd(61, '-') + '\r\n')
        .join('');
      withFile(block, 2 ** 10, (lines) => {
        const runs = Seq.from(lines)
          .skipLast(2)
          .chunkBy((line) => line.split(' ')[0]);
        assert.equal(runs.first().count(), 4);
        // Keeping a line from every block must not keep the blocks.
        assert.equal(runs.takeEvery(256).toArray().length, 2 ** 14);
      });
    },
  ],
  innerMergeJoin: [64, () => merged('inner', 10_000_000)],
  fullMergeJoin: [64, () => merged('full', 20_000_000)],
};

if (process.argv[2]) {
  cases[process.argv[2]][1]();
} else {
  for (const [name, [megabytes]] of Object.entries(cases)) {
    const start = performance.now();
    const args = [`--max-old-space-size=${megabytes}`, fileURLToPath(import.meta.url), name];
    execFileSync(process.execPath, args, { stdio: 'inherit', timeout: SECONDS * 1000 });
    console.log(`ok ${name}: ${((performance.now() - start) / 1000).toFixed(1)} s in a heap of ${megabytes} MB`);
  }
}
