import { type Collector, terminal } from '../../engine/protocol';
import { count } from '../reduce/count';

/** Counts as `count` does, so a length that is known takes no run. */
export const countBetween = terminal<[min: number, max: number]>({
  simple: true,
  stage([min, max], context) {
    const counter = count.stage?.([], context) as Collector;
    return {
      step: (item) => counter.step(item, item),
      result: () => (counter.result() as number) >= min && (counter.result() as number) <= max,
    };
  },
});
