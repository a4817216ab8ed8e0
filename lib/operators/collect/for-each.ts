import { type Collector, NONE, terminal } from '../../engine/protocol';
import type { Callback } from '../../values/check';

const discard: Collector = { step: () => NONE, result: () => undefined };

export const forEach = terminal<[action: Callback | undefined]>({
  callback: 0,
  indexed: true,
  simple: true,
  stage: () => discard,
});
