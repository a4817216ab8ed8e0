/**
 * Every group of rows. Each folder of suites/ adds its own, so new work needs only a new folder, with:
 *
 * - rows.mjs, which exports `groups`. A group has a `title`, a `position` among the tables, and `rows`, each a title
 *   followed by its targets. Its table gives times as multiples of the `baseline`, which is `hand` unless it says
 *   otherwise. It may have `shown`, contenders for the table that no target needs; `mean`, a target for the geometric
 *   mean of its rows; and `warmUp`, the name of a function in warm-up.mjs.
 * - a file for each contender, which exports `cases`: for each row, a function that does the work and returns the
 *   answer or a promise of it. seqline.mjs takes `Seq` from subject.mjs, and so serves every build.
 *
 * A contender with a file in libraries/ is warmed up with the chains that it describes.
 */
import { readdirSync } from 'node:fs';
import { wholeRuns } from './whole-runs.mjs';

const sampled = [];
for (const suite of readdirSync(new URL('suites', import.meta.url))) {
  for (const [name, group] of Object.entries((await import(`./suites/${suite}/rows.mjs`)).groups)) {
    const rows = Object.entries(group.rows).map(([name, [title, ...targets]]) => ({ name, title, targets }));
    sampled.push({ baseline: 'hand', shown: [], warmUp: 'manyChains', ...group, name, suite, rows, size: rows.length });
  }
}

export const groups = [...sampled.sort((a, b) => a.position - b.position), wholeRuns];
