/** `AsyncSeq` over an async generator of 10,000 numbers, and `readLinesAsync`. */
import { atMost } from '../../targets.mjs';

/** `streams` is the helpers of Node's `Readable`. */
const peers = ['ix', 'iter-ops', 'streaming-iterables', 'streams'];
const aheadOfPeers = { ...atMost(1, 'peers'), rivals: peers };

export const groups = {
  async: {
    title: 'Asynchronous chains over 10,000 items',
    position: 10,
    rows: {
      asyncSum: ['async: where, select, where, sum', atMost(1.3, 'hand'), aheadOfPeers],
      asyncLoop: ['async: the same, read by for await', aheadOfPeers],
      asyncSelect: ['async: the same, with an async select', aheadOfPeers],
    },
  },
  concurrent: {
    title: '10,000 calls that resolve at once, with results in order',
    position: 11,
    baseline: 'p-map',
    shown: ['streaming-iterables', 'streams'],
    rows: { selectConcurrent: ['selectConcurrent, 16 at a time', atMost(1, 'p-map')] },
  },
  lines: {
    title: 'The lines of a 100 MB log',
    position: 12,
    baseline: 'readline',
    rows: {
      linesLoop: ['readLinesAsync, by for await', atMost(1, 'readline')],
      linesCount: ["readLinesAsync, count; readline's events", atMost(1, 'readline')],
    },
  },
};
