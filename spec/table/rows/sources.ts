import { mod3, none, num, same, setting, source } from '../row';

const counting = (length, at) => Array.from({ length }, (_, index) => at(index));
const firstFour = { then: (seq) => seq.take(4) };

/** A graph with cycles and shared nodes, whose edges come from the input. */
const childrenIn = (xs) => (node) => xs.slice(num(node) % 4, (num(node) % 4) + 3);

function depthFirst(root, children, key = same, forgets = false) {
  const seen = new Set();
  const walk = (node) => {
    if (seen.has(key(node))) return [];
    seen.add(key(node));
    const nodes = [node, ...children(node).flatMap(walk)];
    if (forgets) seen.delete(key(node));
    return nodes;
  };
  return walk(root);
}

function breadthFirst(root, children, key = same) {
  const nodes = [root];
  for (const node of nodes) {
    for (const child of children(node)) if (!nodes.map(key).includes(key(child))) nodes.push(child);
  }
  return nodes;
}

const stepsIn = (xs) => (node) => childrenIn(xs)(node).map((child, index) => [child, (num(child) + index) % 3]);

/** Keeps every route that it finds, and takes the best by a search through them all. */
function cheapestFirst(start, steps, key = same, estimate = () => 0) {
  const taken = [];
  const total = (route) => route.cost + estimate(route.node);
  for (let routes = [{ node: start, cost: 0, path: [start] }]; routes.length > 0;) {
    const best = routes.reduce((a, b) => ((total(b) - total(a) || a.cost - b.cost) < 0 ? b : a));
    taken.push(best);
    const found = steps(best.node).map(([node, cost]) => ({
      node,
      cost: best.cost + cost,
      path: [...best.path, node],
    }));
    routes = [...routes, ...found].filter((route) => !taken.some(({ node }) => key(node) === key(route.node)));
  }
  return taken;
}

const withPaths = { free: [0], then: (seq) => seq.select((route) => ({ ...route, path: route.path() })) };

const below = (n) => (n > 0 ? [n - 1, n - 1] : []);

const badOptions = (...more) => ({
  free: [0],
  bad: () => [null, { key: 1 }, { revisit: true }, { keys: same }, ...more].map((bad) => [0, none, bad]),
});

export const rows = [
  source('from', (t) => [t.source(t.xs)], same, { bad: () => [[], [(async function* () {})()]] }),
  source('of', (t) => t.xs, same, { free: [0, 1, 2, 3, 4, 5] }),
  source('empty', none, none),
  source(
    'range',
    (t) => [t.j - 2, t.k],
    (_, t) => counting(t.k, (i) => t.j - 2 + i),
    {
      bad: () => [
        [0, -1],
        [0.5, 1],
        [0, 1.5],
        [0, Infinity],
        [Number.MAX_SAFE_INTEGER, 2],
      ],
    },
  ),
  source(
    'repeat',
    (t) => [7, t.k],
    (_, t) => counting(t.k, () => 7),
    { free: [0], bad: () => [[7, -1]] },
  ),
  source(
    'repeat',
    () => [undefined],
    () => counting(4, () => undefined),
    firstFour,
  ),
  source(
    'sequence',
    (t) => [t.j, t.k],
    (_, { j, k }) => counting(Math.abs(k - j) + 1, (i) => (k < j ? j - i : j + i)),
  ),
  source(
    'sequence',
    (t) => [0, 9, t.k + 1],
    (_, t) => counting(10, same).filter((x) => x % (t.k + 1) === 0),
    {
      bad: () => [
        [0, 1, 0],
        [0, 1, -1],
        [1, 0, 1],
        [0, Infinity],
      ],
    },
  ),
  source(
    'infiniteSequence',
    (t) => [t.j, t.k],
    (_, t) => counting(4, (i) => t.j + i * t.k),
    firstFour,
  ),
  source(
    'infiniteSequence',
    (t) => [t.j],
    (_, t) => counting(4, (i) => t.j + i),
    firstFour,
  ),
  setting(
    'configure',
    () => [{}],
    () => undefined,
    { bad: () => [[], [null], [{ compile: 1 }], [{ compiled: false }]] },
  ),
  source('emptyIfNull', (t) => [t.source(t.xs)], same, { free: [0], bad: () => [[0], [false], [{}]] }),
  source('emptyIfNull', () => [null], none),
  source('emptyIfNull', () => [undefined], none),
  source(
    'generate',
    (t) => [t.j, t.fn((x) => x + t.k)],
    (_, t) => [0, 1, 2, 3].map((i) => t.j + i * t.k),
    { free: [0], then: (seq) => seq.take(4) },
  ),
  source('unfold', (t) => [0, t.fn((i) => (i < t.xs.length ? [t.xs[i], i + 1] : undefined))], same, { free: [0] }),
  source('defer', (t) => [t.fn(() => t.xs)], same),
  source('using', (t) => [t.fn(() => ({ close: t.fn(none) })), t.fn(() => t.xs)], same),
  source('using', (t) => [t.fn(() => t.xs), t.fn(same), t.fn(none)], same),
  source(
    'traverseDepthFirst',
    (t) => [t.k, t.fn(childrenIn(t.xs))],
    (xs, t) => depthFirst(t.k, childrenIn(xs)),
    badOptions(),
  ),
  source(
    'traverseDepthFirst',
    (t) => [t.k, t.fn(childrenIn(t.xs)), { key: t.fn((x) => [mod3(x)]), revisit: 'unlessAncestor' }],
    (xs, t) => depthFirst(t.k, childrenIn(xs), mod3, true),
    { free: [0] },
  ),
  source(
    'traverseDepthFirst',
    (t) => [t.j % 3, t.fn(below), { revisit: 'always' }],
    (_, t) => [[0], [1, 0, 0], [2, 1, 0, 0, 1, 0, 0]][t.j % 3],
    { free: [0] },
  ),
  source(
    'traverseBreadthFirst',
    (t) => [t.k, t.fn(childrenIn(t.xs))],
    (xs, t) => breadthFirst(t.k, childrenIn(xs)),
    badOptions({ revisit: 'unlessAncestor' }),
  ),
  source(
    'traverseBreadthFirst',
    (t) => [t.k, t.fn(childrenIn(t.xs)), { key: t.fn((x) => [mod3(x)]) }],
    (xs, t) => breadthFirst(t.k, childrenIn(xs), mod3),
    { free: [0] },
  ),
  source(
    'traverseBreadthFirst',
    (t) => [t.k % 3, t.fn(below), { revisit: 'always' }],
    (_, t) => [[0], [1, 0, 0], [2, 1, 1, 0, 0, 0, 0]][t.k % 3],
    { free: [0] },
  ),
  source(
    'shortestPaths',
    (t) => [t.k, t.fn(stepsIn(t.xs))],
    (xs, t) => cheapestFirst(t.k, stepsIn(xs)),
    {
      ...withPaths,
      bad: () => [null, same, { key: 1 }, { heuristic: 0 }, { revisit: 'never' }].map((bad) => [0, none, bad]),
    },
  ),
  source(
    'shortestPaths',
    (t) => [t.k, t.fn(stepsIn(t.xs)), { key: t.fn((x) => [num(x) % 5]), heuristic: t.fn((x) => (num(x) % 5) >> 1) }],
    (xs, t) =>
      cheapestFirst(
        t.k,
        stepsIn(xs),
        (x) => num(x) % 5,
        (x) => (num(x) % 5) >> 1,
      ),
    withPaths,
  ),
];
