/** `node growth.mjs NAME`: prints how much more one operator's time grows than plain code's. ../scale.mjs has the method. */
import assert from 'node:assert/strict';
import { Seq } from '../../dist/index.mjs';
import { median } from '../statistics.mjs';
import { jobs, objects, query } from './jobs.mjs';

const [SMALL, MEDIUM, LARGE] = [1000, 10_000, 400_000];
const WARM_UPS = 15;
const TURNS = 31;

const name = process.argv[2];

function ours(items) {
  const result = query(name, () => items.values(), items.length);
  return result instanceof Seq ? result.toArray() : result;
}

const plain = (items) => jobs[name][1](items, items.length);

const text = (value) =>
  JSON.stringify(value, (_, member) => (member instanceof Map || member instanceof Set ? [...member] : member));
const tiny = [...objects(800)];
assert.equal(text(ours(tiny)), text(plain(tiny)), `${name}: the two sides do different jobs`);

function cpuTime(side, inputs) {
  const start = process.cpuUsage();
  for (const items of inputs) globalThis.sink = side(items);
  const { user, system } = process.cpuUsage(start);
  return user + system;
}

const inputsOf = (count, size) => Array.from({ length: count }, () => [...objects(size)]);
const [small, medium] = [inputsOf(MEDIUM / SMALL, SMALL), inputsOf(1, MEDIUM)];
globalThis.gc();

const turns = Array.from({ length: WARM_UPS + TURNS }, () => ({
  ours: [cpuTime(ours, small), cpuTime(ours, medium)],
  plain: [cpuTime(plain, small), cpuTime(plain, medium)],
})).slice(WARM_UPS);
const grown = ([before, after]) => after / before;
const near = median(turns.map((turn) => grown(turn.ours) / grown(turn.plain)));

const large = inputsOf(1, LARGE);
globalThis.gc();
const grownFar = (side) =>
  Math.min(cpuTime(side, large), cpuTime(side, large)) / median(turns.map((turn) => turn[side.name][1]));
const far = grownFar(ours) / grownFar(plain);
assert.ok(Number.isFinite(near + far), 'the clock is too coarse');
console.log(JSON.stringify({ near, far }));
