import { FILTER, operator } from '../../engine/protocol';

export const exclude = operator<[start: number, count: number]>({
  role: FILTER,
  simple: true,
  stage([start, count]) {
    let index = 0;
    return { step: () => ++index <= start || index > start + count };
  },
});
