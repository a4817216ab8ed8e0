/** Targets and their verdicts. A target is a limit on one time divided by another time of the same run. */
import { peers } from './contenders.mjs';
import { geometricMean, ratioOf } from '../statistics.mjs';

/** `against` is a contender, or `peers` for the fastest peer that has code for the row. */
export function atMost(limit, against, subject = 'seqline') {
  return { subject, against, rivals: against === 'peers' ? peers : [against], limit };
}

export const NO_SLOWER = 1.1;
export const noSlowerThanReleased = atMost(NO_SLOWER, 'released');

/** Many rows are level with the last release, and it takes more rounds to tell 10% from the noise. */
export const roundsAgainstReleased = ({ rounds, quick, released }) => (released && !quick ? 3 * rounds : rounds);

/** `value` is undefined if a contender that the target needs was not measured. */
export function verdict(title, measure, value, limit) {
  const outcome = value === undefined ? 'skipped' : value <= limit ? 'met' : 'missed';
  return { title, measure, value, limit, outcome };
}

function compare(row, seconds, { subject, against, rivals }) {
  const [fastest] = rivals.filter((name) => name in seconds).sort((a, b) => ratioOf(seconds[a], seconds[b]) - 1);
  // The fastest of some of the peers says nothing about the fastest of all.
  const isComplete = fastest && subject in seconds && rivals.every((name) => row.contenders.includes(name));
  if (!isComplete) return { measure: `${subject} / ${against}` };
  return { measure: `${subject} / ${fastest}`, ratio: ratioOf(seconds[subject], seconds[fastest]) };
}

/** `times` is what `measureGroup` gives. */
export function judgeGroup(group, times) {
  const verdicts = group.rows.flatMap((row) =>
    row.targets.map((target) => {
      const { measure, ratio } = compare(row, times[row.name], target);
      return verdict(row.title, measure, ratio, target.limit);
    }),
  );
  if (!group.mean) return verdicts;

  const { subject, against, limit } = group.mean;
  const ratios = group.rows.map((row) => compare(row, times[row.name], group.mean).ratio).filter(Boolean);
  const mean = ratios.length === group.size ? geometricMean(ratios) : undefined;
  return [...verdicts, verdict(`${group.title}, geometric mean`, `${subject} / ${against}`, mean, limit)];
}
