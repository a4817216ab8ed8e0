/**
 * `npm run bench -- [NAME…] [--node=20|24] [--only=CONTENDER,…] [--rounds=N] [--quick] [--list]` prints the tables of
 * docs/performance.md and every target as met or missed. It exits with 1 if one is missed. `node perf/bench.mjs` takes
 * the same arguments and measures dist/ as it is, without building or installing.
 *
 * - A name is a group or a row; `--list` prints them. Without a name, everything is measured.
 * - `--only` measures seqline and these contenders, on each chosen row that they have code for. Without it, a contender
 *   is measured only where a target or a table needs it.
 * - `--quick` makes one short round with only the contenders that the targets need. Its figures are rough.
 *
 * Method. Every target is a ratio of two times from the same run. For each group of rows, each contender gets a new
 * process with a young heap of fixed size, which first runs 100 other chains, as a real program would have. On each row
 * the processes warm up for 150 ms; Array methods, where a run takes under 0.25 ms, go on until V8 has inlined them. Then
 * the processes take 7 turns of 12 ms, one at a time. A ratio is taken within each turn, so that a slow spell of the
 * machine falls on both its times. The median turn is the ratio of that round, and the median of 5 rounds, each with new
 * processes, is the result. A comparison with the last release gets 3 times the rounds. All contenders must give the same
 * answer, both cold and hot, or the run stops. Work that is too long to sample, or that must run cold, is timed whole
 * in a new process, with the median of the rounds as the result. A cold run varies most, and gets 3 times as many again.
 *
 * `interpreted` is seqline with compiling off. `released` is the last release, which the benchmark builds from the git
 * history and keeps in node_modules/.cache; without that history, the targets against it are skipped. `native` is the
 * iterator helpers, which always run on Node 24. bench/groups.mjs says how to add rows.
 */
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { readOptions } from './bench/options.mjs';
import { buildReleased } from './bench/released.mjs';
import { printTimes, printVerdicts } from './bench/report.mjs';
import { measureGroup } from './bench/sampling.mjs';
import { judgeGroup } from './bench/targets.mjs';

const { groups, ...options } = readOptions(process.argv.slice(2));

const needsReleased = groups.some(({ rows }) =>
  rows.some(({ contenders }) => contenders.some((name) => name.startsWith('released'))),
);
const settings = { ...options, released: needsReleased ? buildReleased() : undefined };

const version = execFileSync(settings.node, ['--version'], { encoding: 'utf8' }).trim();
const method = settings.quick ? 'a quick look' : `median of ${settings.rounds} rounds`;
console.log(`Node ${version}, ${cpus().length} cores of ${cpus()[0].model}, ${method}`);

const verdicts = [];
for (const group of groups) {
  if (group.isTimedWhole) {
    for (const row of group.rows) verdicts.push(...(await row.judge(row, settings)));
  } else {
    const times = await measureGroup(group, settings);
    printTimes(group, times);
    verdicts.push(...judgeGroup(group, times));
  }
}
printVerdicts(verdicts);
process.exitCode = verdicts.some(({ outcome }) => outcome === 'missed') ? 1 : 0;
