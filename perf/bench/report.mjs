/** Prints the results as Markdown. */
import { ratioOf, timeOf } from '../statistics.mjs';

function figure(value) {
  if (value === undefined || Number.isNaN(value)) return '';
  return value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(value < 1 ? 2 : 3);
}

function printTable(title, head, rows) {
  const widths = head.map((_, column) => Math.max(3, ...[head, ...rows].map((cells) => cells[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`\n### ${title}\n\n${[head, rule, ...rows].map(line).join('\n')}`);
}

/** One group's times, as multiples of its baseline, or of seqline if the baseline was left out. */
export function printTimes(group, times) {
  const measured = new Set(group.rows.flatMap((row) => Object.keys(times[row.name])));
  const baseline = measured.has(group.baseline) ? group.baseline : 'seqline';
  const others = [...measured].filter((name) => name !== baseline);
  const rows = group.rows.map(({ name, title }) => {
    const seconds = times[name];
    return [
      title,
      figure(seconds[baseline] && timeOf(seconds[baseline]) * 1e6),
      ...others.map((other) => figure(ratioOf(seconds[other], seconds[baseline]))),
    ];
  });
  printTable(`${group.title}: time as a multiple of \`${baseline}\``, ['work', `${baseline}, µs`, ...others], rows);
}

export function printVerdicts(verdicts) {
  if (verdicts.length === 0) return;
  const rows = verdicts.map(({ title, measure, value, limit, outcome }) => [
    title,
    measure,
    figure(value),
    figure(limit),
    outcome === 'missed' ? '**missed**' : outcome,
  ]);
  printTable('Targets', ['work', 'measure', 'result', 'at most', 'target'], rows);
  const count = (outcome) => `${verdicts.filter((entry) => entry.outcome === outcome).length} ${outcome}`;
  console.log(`\n${['met', 'missed', 'skipped'].map(count).join(', ')}.`);
}
