import { Seq } from '../../../dist/index.mjs';
import { absent, children, copy, counting, fresh, same, walk } from '../parts.mjs';

/** The nodes are a binary tree, so many wait at once. Those of one level come in a scattered order, with no ties. */
const costOf = (n) => (31 - Math.clz32(n + 1)) * 2 ** 20 + ((n * 7919) % 1_000_003);
const steps = (size) => (n) =>
  [2 * n + 1, 2 * n + 2].filter((child) => child < size).map((child) => [child, costOf(child) - costOf(n)]);

function byCost(_, size) {
  const routes = new Map([[0, { node: 0, cost: 0 }]]);
  for (const from of routes.values())
    for (const [node, cost] of steps(size)(from.node)) routes.set(node, { node, cost: from.cost + cost });
  return [...routes.values()].sort((a, b) => a.cost - b.cost);
}

export const jobs = {
  'Seq.from': [(s) => Seq.from(s), copy],
  'Seq.emptyIfNull': [(s) => Seq.emptyIfNull(s), copy],
  'Seq.defer': [(s) => Seq.defer(() => s), copy],
  'Seq.using': [(s) => Seq.using(() => s, same, same), copy],
  'Seq.range': [(s, t, size) => Seq.range(0, size), counting],
  'Seq.sequence': [(s, t, size) => Seq.sequence(0, size - 1), counting],
  'Seq.infiniteSequence': [(s, t, size) => Seq.infiniteSequence(0).take(size), counting],
  'Seq.repeat': [(s, t, size) => Seq.repeat(absent, size), (xs) => xs.map(() => absent)],
  'Seq.generate': [(s, t, size) => Seq.generate({ n: 0 }, (x) => ({ n: x.n + 1 })).take(size), fresh],
  'Seq.unfold': [(s, t, size) => Seq.unfold(0, (n) => (n < size ? [{ n }, n + 1] : undefined)), fresh],
  'Seq.traverseDepthFirst': [
    (s, t, size) => Seq.traverseDepthFirst({ n: 0 }, children(size)),
    (_, size) => walk(size, true),
  ],
  'Seq.traverseBreadthFirst': [
    (s, t, size) => Seq.traverseBreadthFirst({ n: 0 }, children(size)),
    (_, size) => walk(size, false),
  ],
  'Seq.shortestPaths': [(s, t, size) => Seq.shortestPaths(0, steps(size)), byCost],
};
