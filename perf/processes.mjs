/** Starts the processes that the benchmark and the scale check measure in. */
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const inPerf = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The program of a major version of Node: the running one if it fits, or else the one that perf/package.json installs. */
export function nodeOf(major) {
  if (major === undefined || process.versions.node.split('.')[0] === major) return process.execPath;
  const path = inPerf(`node_modules/node${major}/bin/node`);
  if (!existsSync(path))
    throw new Error(`Node ${major} is not installed. \`npm ci --prefix perf\` installs 20 and 24.`);
  return path;
}

/** Runs a script of this folder in a new process, and gives the JSON that it prints. */
export async function inProcess(script, args, { node = process.execPath, flags = [], ...options } = {}) {
  const { stdout } = await promisify(execFile)(node, [...flags, inPerf(script), ...args.map(String)], options);
  return JSON.parse(stdout);
}
