import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { isWarning, log, warningsByLoop } from './log.mjs';

const lines = () => createInterface({ input: createReadStream(log()), crlfDelay: Infinity });

export const cases = {
  linesLoop: () => warningsByLoop(lines()),
  // Its fastest way, with no promise for a line.
  async linesCount() {
    let count = 0;
    await once(
      lines().on('line', (line) => isWarning(line) && count++),
      'close',
    );
    return count;
  },
};
