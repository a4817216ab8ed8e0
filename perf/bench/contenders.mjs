/** Who is measured, and how the process of each is set up. */
import { pathToFileURL } from 'node:url';
import { nodeOf } from '../processes.mjs';

/**
 * Array methods are a second baseline and no peer: the JavaScript engine can inline them where they are called, and
 * they then run as a hand loop does.
 */
export const peers = ['linq', 'ix', 'lodash', 'lazy', 'iterare', 'iter-ops', 'native'];

const builds = {
  seqline: { compile: true },
  interpreted: { compile: false },
  released: { compile: true, isReleased: true },
  'released-interpreted': { compile: false, isReleased: true },
};

/** The name of the files that hold a contender's code. */
export const fileOf = (contender) => (contender in builds ? 'seqline' : contender);

/** The options for a contender's process, or undefined if it needs the released build and there is none. */
export function processOf(contender, { node, released }) {
  const { compile = true, isReleased } = builds[contender] ?? {};
  if (isReleased && !released) return undefined;
  const folder = isReleased ? pathToFileURL(`${released}/`) : new URL('../../dist/', import.meta.url);
  return {
    node: contender === 'native' ? nodeOf('24') : node,
    env: { ...process.env, BENCH_SUBJECT: JSON.stringify({ folder, compile }) },
  };
}
