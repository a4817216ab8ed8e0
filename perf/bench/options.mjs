/** Reads the command line, and works out which contenders to measure on which rows. */
import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { inPerf, nodeOf } from '../processes.mjs';
import { fileOf } from './contenders.mjs';
import { groups } from './groups.mjs';

const hasCode = (group, contender) =>
  group.isTimedWhole
    ? group.rows.some((row) => row.contenders.includes(contender))
    : existsSync(inPerf(`bench/suites/${group.suite}/${fileOf(contender)}.mjs`));

function contendersOf(group, row, { only, quick }) {
  if (group.isTimedWhole) return row.contenders.filter((name) => !only || only.includes(name));
  const targets = group.mean ? [...row.targets, group.mean] : row.targets;
  const needed = targets.flatMap(({ subject, rivals }) => [subject, ...rivals]);
  const names = only ?? [group.baseline, 'seqline', ...(quick ? [] : group.shown), ...needed];
  return [...new Set(names)].filter((name) => hasCode(group, name));
}

function choose(names, options) {
  const isKnown = (name) => groups.some((group) => [group, ...group.rows].some((entry) => entry.name === name));
  for (const name of names) if (!isKnown(name)) throw new Error(`No group or row is named ${name}. Try --list.`);
  for (const name of options.only ?? [])
    if (!groups.some((group) => hasCode(group, name))) throw new Error(`No contender is named ${name}.`);

  return groups
    .map((group) => ({
      ...group,
      rows: group.rows
        .filter((row) => names.length === 0 || names.includes(group.name) || names.includes(row.name))
        .map((row) => ({ ...row, contenders: contendersOf(group, row, options) })),
    }))
    .filter(({ rows }) => rows.length > 0);
}

function parse(args) {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { node: text, only: text, rounds: text, quick: flag, list: flag },
  });
  if (values.list) {
    for (const { name, rows } of groups) console.log(`${name}: ${rows.map((row) => row.name).join(' ')}`);
    process.exit(0);
  }
  const { quick } = values;
  const rounds = Number(values.rounds ?? (quick ? 1 : 5));
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds must be a whole number, at least 1.');
  const only = values.only === undefined ? undefined : ['seqline', ...values.only.split(',')];
  return { groups: choose(positionals, { only, quick }), node: nodeOf(values.node), rounds, quick };
}

/** Exits with 2 and a message if the arguments are wrong. */
export function readOptions(args) {
  try {
    return parse(args);
  } catch (error) {
    console.error(error.message);
    process.exit(2);
  }
}
