export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const geometricMean = (values) => Math.exp(values.reduce((sum, x) => sum + Math.log(x), 0) / values.length);

/** The time of a contender. `rounds` has a list for each round, with its seconds in each turn. */
export const timeOf = (rounds) => median(rounds.map(median));

/** One contender's time over another's, turn by turn, in the rounds that both took part in. Nothing if one took none. */
export function ratioOf(rounds, others) {
  if (!rounds || !others) return undefined;
  const shared = rounds.slice(0, others.length);
  return timeOf(shared.map((turns, round) => turns.map((seconds, turn) => seconds / others[round][turn])));
}
