/** Times the rows of a group, with a process for each contender. ../bench.mjs describes the method. */
import { fork } from 'node:child_process';
import { inPerf } from '../processes.mjs';
import { fileOf, peers, processOf } from './contenders.mjs';
import { roundsAgainstReleased } from './targets.mjs';

const TURNS = { full: 7, quick: 5 };
const TURN_MILLISECONDS = 12;

/**
 * The size that Node 20's young heap has in a program that has run for a while. Left alone, it doubles in the middle of
 * some row, and the first use of each new page makes that row up to five times slower in that process.
 */
const YOUNG_HEAP = ['--min-semi-space-size=16', '--max-semi-space-size=16'];

/** Starts sampler.mjs. `ask` calls one of its commands, and rejects if the process dies first. */
function startSampler(contender, group, { node, env }) {
  const args = [group.suite, fileOf(contender), group.warmUp];
  const child = fork(inPerf('bench/sampler.mjs'), args, { execPath: node, execArgv: YOUNG_HEAP, env });
  let waiting;
  const reply = () => new Promise((resolve, reject) => (waiting = { resolve, reject }));
  child.on('message', (message) => waiting.resolve(message));
  child.on('error', (error) => waiting.reject(error));
  child.on('exit', () => waiting.reject(new Error(`${contender} failed in the group ${group.name}`)));
  return {
    contender,
    ready: reply(),
    ask(...command) {
      child.send(command);
      return reply();
    },
    stop: () => child.kill(),
  };
}

async function measureRow(row, samplers, turns) {
  let expected;
  function check(sampler, digest, state) {
    expected ??= digest;
    if (digest !== expected)
      throw new Error(`${row.name}: ${sampler.contender}, ${state}, differs from ${samplers[0].contender}, cold`);
  }

  for (const sampler of samplers) {
    check(sampler, await sampler.ask('digest', row.name), 'cold');
    await sampler.ask('warm', row.name);
  }
  const samples = samplers.map(() => []);
  for (let turn = 0; turn < turns; turn++) {
    for (const [index, sampler] of samplers.entries())
      samples[index].push(await sampler.ask('time', row.name, TURN_MILLISECONDS));
  }
  for (const sampler of samplers) check(sampler, await sampler.ask('digest', row.name), 'hot');
  return samplers.map(({ contender }, index) => [contender, samples[index]]);
}

async function measureRound(group, settings) {
  const samplers = [...new Set(group.rows.flatMap((row) => row.contenders))].flatMap((contender) => {
    const options = processOf(contender, settings);
    return options ? [startSampler(contender, group, options)] : [];
  });
  try {
    const cases = await Promise.all(samplers.map(({ ready }) => ready));
    const times = {};
    for (const row of group.rows) {
      const taking = samplers.filter(({ contender }, index) => {
        if (!row.contenders.includes(contender)) return false;
        if (cases[index].includes(row.name)) return true;
        if (contender === 'seqline' || (!peers.includes(contender) && row.targets.some((t) => t.against === contender)))
          throw new Error(`${row.name}: ${contender} has no code for this row`);
        return false;
      });
      times[row.name] = Object.fromEntries(await measureRow(row, taking, settings.quick ? TURNS.quick : TURNS.full));
    }
    return times;
  } finally {
    for (const { stop } of samplers) stop();
  }
}

/** The group with only the contenders that its targets against the last release compare. */
function againstReleased(group) {
  const rows = group.rows.map((row) => {
    const targets = row.targets.filter(({ against }) => against.startsWith('released'));
    const names = targets.map(({ subject, against }) => [subject, against]);
    return { ...row, contenders: names.filter((pair) => pair.every((name) => row.contenders.includes(name))).flat() };
  });
  return { ...group, rows };
}

/** The seconds that one run takes, by row, contender, round and turn. */
export async function measureGroup(group, settings) {
  const times = Object.fromEntries(group.rows.map(({ name }) => [name, {}]));
  for (let round = 0; round < roundsAgainstReleased(settings); round++) {
    const measured = await measureRound(round < settings.rounds ? group : againstReleased(group), settings);
    for (const [row, contenders] of Object.entries(measured))
      for (const [name, turns] of Object.entries(contenders)) (times[row][name] ??= []).push(turns);
  }
  return times;
}
