import { each, eighth, eights, endsRun, firstOfEach, heads, sevens } from '../parts.mjs';

export const jobs = {
  ...each('chunk batch', () => [8], eights),
  ...each('chunkWhile', () => [(previous) => !endsRun(previous)], eights),
  ...each('segment', () => [(x) => x.n % 8 === 0], eights),
  ...each('splitAfter', () => [endsRun], eights),
  ...each('split', () => [endsRun], sevens),
  runLengthEncode: [
    (s) => s.select(eighth).runLengthEncode(),
    (xs) => eights(xs).map((run) => [eighth(run[0]), run.length]),
  ],
  chunkLazy: [(s) => firstOfEach(s.chunkLazy(8)), heads],
  chunkByLazy: [(s) => firstOfEach(s.chunkByLazy(eighth)), heads],
  chunkWhileLazy: [(s) => firstOfEach(s.chunkWhileLazy((previous) => !endsRun(previous))), heads],
  splitLazy: [(s) => firstOfEach(s.splitLazy(endsRun)), heads],
};
