import { Seq } from '../../subject.mjs';
import { neighbours } from './grid.mjs';

export const cases = {
  gridPaths: () => Seq.shortestPaths([0, 0], neighbours).sum(({ cost }) => cost),
};
