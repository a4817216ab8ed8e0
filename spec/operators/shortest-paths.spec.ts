import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Seq } from '../../lib';
import { AsyncSeq } from '../../lib/async';
import { limits } from '../../lib/collections/limits';
import { withSettings } from '../support/modes';
import { failureOf, thrown } from '../support/values';
import { inWorld } from '../support/world';

const SIZE = 25;
const edge = fc.tuple(fc.nat(SIZE - 1), fc.nat(SIZE - 1), fc.constantFrom(0, 0.25, 1, 2, 3, 7, Infinity));
const graphs = fc.array(edge, { maxLength: 120, size: 'max' });

function bellmanFord(edges, start) {
  const costs = Array(SIZE).fill(Infinity).with(start, 0);
  for (let round = 0; round < SIZE; round++)
    for (const [from, to, cost] of edges) costs[to] = Math.min(costs[to], costs[from] + cost);
  return costs;
}

const graph = (steps) => (node) => steps[node] ?? [];
const listed = (routes) => routes.select(({ node, cost }) => `${node}${cost}`).join(' ');
const plane = ([x, y]) => [
  [[x + 1, y], 1],
  [[x - 1, y], 1],
  [[x, y + 1], 1],
  [[x, y - 1], 1],
];

it.each([
  ['no heuristic', undefined],
  ['an exact heuristic', 1],
  ['a low heuristic', 0.5],
])('agrees with Bellman-Ford, with %s', (_, share) => {
  const agrees = (edges, goal) => {
    const toGoal = bellmanFord(
      edges.map(([from, to, cost]) => [to, from, cost]),
      goal,
    );
    const heuristic = share && (([node]) => share * toGoal[node]);
    const steps = ([node]) => edges.filter(([from]) => from === node).map(([, to, cost]) => [[to], cost]);
    const routes = Seq.shortestPaths([0], steps, { heuristic }).toArray();
    assert.deepEqual(
      routes.map(({ node, cost }) => [node[0], cost]).sort(([a], [b]) => a - b),
      [...bellmanFord(edges, 0).entries()].filter(([, cost]) => cost < Infinity),
    );
    assert(Seq.from(routes).isOrderedBy(({ node, cost }) => cost + (heuristic?.(node) ?? 0)));
    const least = (from, [to]) => Math.min(...steps(from).map(([[node], cost]) => (node === to ? cost : Infinity)));
    for (const { node, cost, path } of routes)
      assert.deepEqual([path()[0], path().at(-1), Seq.from(path()).pairwise(least).sum()], [[0], node, cost]);
  };
  fc.assert(fc.property(graphs, fc.nat(SIZE - 1), agrees), { seed: 12, numRuns: 150 });
});

it('gives equal costs in the order in which they were found, and keeps the first of equal paths', () => {
  const star = Seq.shortestPaths(0, (n) => (n ? [[99, 0]] : Seq.range(1, 40).select((to) => [to, 1])));
  expect(star.select(({ node }) => node).toArray()).toEqual([...Seq.range(0, 41), 99]);
  expect(star.last().path()).toEqual([0, 1, 99]);
});

it('asks for neighbours only when the next node is wanted', () => {
  for (const count of [0, 1, 2, 5]) {
    const world = inWorld((world) =>
      Seq.shortestPaths(
        0,
        world.fn((n) => [[n + 1, 1]]),
      )
        .take(count)
        .toArray(),
    );
    expect(world.log).toHaveLength(Math.max(count - 1, 0));
  }
});

it('ends in an endless graph, and with an exact heuristic goes straight to the goal', () => {
  const isGoal = ({ node: [x, y] }) => x === 9 && y === -6;
  expect(Seq.shortestPaths([0, 0], plane).first(isGoal).cost).toBe(15);
  const heuristic = ([x, y]) => Math.abs(x - 9) + Math.abs(y + 6);
  expect(Seq.shortestPaths([0, 0], plane, { heuristic }).findIndex(isGoal)).toBe(15);
});

it('gives, of the nodes with one key, the one that was reached most cheaply', () => {
  const steps = graph({
    s: [
      ['A', 5],
      ['b', 1],
    ],
    b: [['a', 1]],
  });
  expect(listed(Seq.shortestPaths('s', steps, { key: (node) => node.toLowerCase() }))).toBe('s0 b1 a2');
});

it('gives each node once under a heuristic that is not consistent', () => {
  const steps = graph({
    s: [
      ['a', 5],
      ['b', 1],
    ],
    b: [['a', 1]],
  });
  expect(listed(Seq.shortestPaths('s', steps, { heuristic: (node) => (node === 'b' ? 9 : 0) }))).toBe('s0 a5 b1');
});

it('makes a new path at each call, of any length, also after the run', () => {
  const { path } = Seq.shortestPaths(0, (n) => new Map([[n + 1, 1]])).elementAt(50_000);
  path().length = 0;
  expect(path().join()).toBe(Seq.range(0, 50_001).join());
});

it.each([
  [['b', -1], 'RangeError: shortestPaths: each cost must be a non-negative number, got -1'],
  [['a', NaN], 'RangeError: shortestPaths: each cost must be a non-negative number, got NaN'],
  [['b', '1'], 'TypeError: shortestPaths: each cost must be'],
  [['b', undefined], 'TypeError: shortestPaths: each cost must be'],
  [['b'], 'TypeError: shortestPaths: each step must be [neighbour, cost]'],
  ['b1', 'TypeError: shortestPaths: each step must be [neighbour, cost]'],
  [null, 'TypeError: shortestPaths: each step must be [neighbour, cost]'],
])('refuses the step %p, and closes its source', (step, message) => {
  const world = inWorld((world) => {
    const routes = Seq.shortestPaths('a', () => world.iterator([step, ['c', 1]]));
    expect(String(thrown(() => routes.toArray()))).toContain(message);
  });
  expect(world.events('return')).toHaveLength(1);
});

it.each([
  [-1, 'RangeError'],
  [NaN, 'RangeError'],
  [undefined, 'TypeError'],
])('refuses the estimate %p', (value, kind) => {
  const routes = Seq.shortestPaths(0, () => [], { heuristic: () => value });
  expect(String(thrown(() => routes.first()))).toContain(`${kind}: shortestPaths: the result of heuristic must be`);
});

it('refuses neighbours that are no source, or endless, or too many', () => {
  expect(() => Seq.shortestPaths(0, () => undefined).toArray()).toThrow("shortestPaths: the callback's result");
  expect(failureOf(() => Seq.shortestPaths(0, () => Seq.repeat([1, 1])).toArray())).toBe('ENDLESS');
  expect(withSettings(limits, { keys: 50 }, () => failureOf(() => Seq.shortestPaths([0, 0], plane).last()))).toBe(
    'LIMIT',
  );
});

it('reads asynchronous neighbours, and closes them on an error', async () => {
  const closed = [];
  async function* steps(n) {
    try {
      yield* [
        [n + 1, 1 - n],
        [n + 2, 5],
      ];
    } finally {
      closed.push(n);
    }
  }
  const routes = AsyncSeq.shortestPaths(Promise.resolve(0), steps);
  expect((await routes.elementAt(2)).path()).toEqual([0, 1, 2]);
  await expect(routes.toArray()).rejects.toThrow(RangeError);
  expect(closed).toEqual([0, 1, 0, 1, 2]);
});

it('tells nodes apart as distinct does', () => {
  const tuples = () => [[], [1], ['1'], [1, 2], [1, 2, 3], [2, 1], [1, [2]], [0, NaN], [null], [1, 2, 3, 4, 5]];
  const nodes = [1, 2, null, undefined, { x: 1 }, ...tuples(), [-0, NaN], { x: 1 }, ...tuples()];
  const routes = Seq.shortestPaths(1, () => nodes.map((node) => [node, 1]));
  expect(routes.select(({ node }) => node).toArray()).toEqual(Seq.from(nodes).distinct().toArray());
});
