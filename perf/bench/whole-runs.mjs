/** The rows that are timed whole by once.mjs, each time in a new process, and their targets. */
import assert from 'node:assert/strict';
import { inProcess } from '../processes.mjs';
import { processOf } from './contenders.mjs';
import { median } from '../statistics.mjs';
import { NO_SLOWER, roundsAgainstReleased, verdict } from './targets.mjs';

/**
 * Runs each of `jobs`, which are `[contender, job, size]`, in turns. Gives the rounds of each, or undefined for a
 * contender that is left out.
 */
async function inTurns(row, settings, jobs, flags) {
  const options = jobs.map(([name]) => row.contenders.includes(name) && processOf(name, settings));
  const results = options.map((option) => (option ? [] : undefined));
  const rounds = row.contenders.includes('released') ? roundsAgainstReleased(settings) : settings.rounds;
  for (let round = 0; round < rounds; round++) {
    for (const [index, [, ...args]] of jobs.entries())
      results[index]?.push(await inProcess('bench/once.mjs', args, { ...options[index], flags }));
  }
  return results;
}

const ratio = (first, second) =>
  first && second && median(first.map(({ seconds }, round) => seconds / second[round].seconds));

/** The same for two jobs that must give the same answer. */
function checkedRatio(first, second) {
  if (second) assert.deepEqual(first[0].result, second[0].result);
  return ratio(first, second);
}

const againstReleased = (title, ours, released) =>
  verdict(title, 'seqline / released', checkedRatio(ours, released), NO_SLOWER);

/** On 10 times the input, linear work takes 10 times as long, and quadratic work 100 times. */
const linear = (title, large, small) => verdict(title, '10 times the input / once', ratio(large, small), 15);

const rows = [
  {
    name: 'firstRun',
    contenders: ['seqline', 'interpreted', 'released'],
    async judge(row, settings) {
      const verdicts = [];
      for (const size of [100, 10_000, 1_000_000]) {
        const title = `a chain run once, ${size.toLocaleString('en')} items`;
        const [ours, interpreted, released] = await inTurns(row, { ...settings, rounds: 3 * settings.rounds }, [
          ['seqline', 'firstRun', size],
          ['interpreted', 'firstRun', size],
          ['released', 'firstRun', size],
        ]);
        verdicts.push(
          verdict(title, 'seqline / interpreted', checkedRatio(ours, interpreted), 1.5),
          againstReleased(title, ours, released),
        );
      }
      return verdicts;
    },
  },
  {
    name: 'top',
    contenders: ['seqline', 'array', 'released'],
    async judge(row, settings) {
      const title = 'top 100 of 2,000,000';
      const [ours, fullSort, arraySort, released] = await inTurns(row, settings, [
        ['seqline', 'top'],
        ['seqline', 'topByFullSort'],
        ['array', 'topByArraySort'],
        ['released', 'top'],
      ]);
      return [
        verdict(title, 'comparisons', ours[0].comparisons, 2_100_000),
        verdict(title, "seqline / seqline's full sort", checkedRatio(ours, fullSort), 0.1),
        verdict(title, 'seqline / Array sort', checkedRatio(ours, arraySort), 0.1),
        againstReleased(title, ours, released),
      ];
    },
  },
  {
    name: 'conditions',
    contenders: ['seqline', 'hand', 'released'],
    async judge(row, settings) {
      const title = 'allConditions, 100 million, 64 MB heap';
      const jobs = [
        ['seqline', 'conditions', 1e8],
        ['hand', 'conditionsByHand', 1e8],
        ['released', 'conditions', 1e8],
      ];
      const [ours, hand, released] = await inTurns(row, settings, jobs, ['--max-old-space-size=64']);
      return [verdict(title, 'seqline / hand', checkedRatio(ours, hand), 2), againstReleased(title, ours, released)];
    },
  },
  {
    name: 'search',
    contenders: ['seqline', 'released'],
    async judge(row, settings) {
      const title = 'containsSequence, worst case';
      const [large, small, released] = await inTurns(row, settings, [
        ['seqline', 'search', 5e6],
        ['seqline', 'search', 5e5],
        ['released', 'search', 5e6],
      ]);
      return [linear(title, large, small), againstReleased(title, large, released)];
    },
  },
  {
    name: 'unionLoop',
    contenders: ['seqline'],
    async judge(row, settings) {
      const [large, small] = await inTurns(row, settings, [
        ['seqline', 'unionLoop', 8000],
        ['seqline', 'unionLoop', 800],
      ]);
      return [linear('union in a loop, 8,000 times', large, small)];
    },
  },
];

export const wholeRuns = { name: 'whole', isTimedWhole: true, rows };
