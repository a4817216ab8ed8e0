/** Dijkstra's search, and with a heuristic A*. A node's neighbours are asked for only when the next node is wanted. */
import { Heap } from '../../collections/heap';
import { Interner } from '../../collections/interner';
import { makeRoom } from '../../collections/limits';
import { type Context, endlessInput, NONE, operator, type Plan, PLAN, type Routine } from '../../engine/protocol';
import { itemAt } from '../../values/arrays';
import { type Callback, complaint, number } from '../../values/check';

export type PathArguments = [
  start: unknown,
  neighbours: Callback,
  options: { key?: Callback; heuristic?: Callback } | undefined,
];

/** One way to reach a node. */
interface Route {
  readonly node: unknown;
  readonly cost: number;
  readonly from: Route | undefined;
  /** The cost, and the heuristic's estimate of the rest. */
  readonly total: number;
  /** How many routes were found before it. */
  readonly order: number;
  /** Whether it has been given, or a cheaper one has been found. */
  isSpent: boolean;
}

/**
 * Of equal totals, the route that has come further goes first, so that A* does not fan out over all the best paths.
 * Infinite totals say nothing, so there the cheaper goes first, which keeps the costs right.
 */
const isBefore = (a: Route, b: Route): boolean =>
  (a.total - b.total || (a.total < Infinity ? b.cost - a.cost : a.cost - b.cost) || a.order - b.order) < 0;

const isCost = (value: number): boolean => value >= 0;

const resultOf = (last: Route): unknown => ({
  node: last.node,
  cost: last.cost,
  path() {
    const nodes = [];
    for (let route: Route | undefined = last; route; route = route.from) nodes.push(route.node);
    return nodes.reverse();
  },
});

function* search([start, neighbours, { key, heuristic } = {}]: PathArguments, context: Context): Routine {
  const { name } = context.plan;
  const checked = (what: string, value: unknown): number => number(name, what, value, 'a non-negative number', isCost);
  const keys = new Interner(name);
  const cheapest = new Map<unknown, Route>();
  const waiting = new Heap(name, isBefore);
  let reader = context.open([[context.isPending(start) ? yield start : start, 0]]);
  for (let from: Route | undefined, order = 0; ;) {
    let pair = reader.read();
    if (context.isPending(pair)) pair = yield pair;
    if (pair === NONE) {
      do from = waiting.shift();
      while (from?.isSpent);
      if (!from) return;
      from.isSpent = true;
      yield resultOf(from);
      const source = neighbours(from.node);
      if ((source as { [PLAN]?: Plan } | undefined)?.[PLAN]?.endless) throw endlessInput(name);
      reader = context.open(source);
      continue;
    }
    if (!Array.isArray(pair) || pair.length !== 2)
      throw new TypeError(complaint(name, 'each step', '[neighbour, cost]', pair));
    const node: unknown = itemAt(pair, 0);
    const step = checked('each cost', itemAt(pair, 1));
    if (step === Infinity) continue;
    const cost = (from?.cost ?? 0) + step;
    let id = key ? key(node) : node;
    id = keys.intern(context.isPending(id) ? yield id : id);
    const known = cheapest.get(id);
    if (known) {
      if (known.isSpent || known.cost <= cost) continue;
      known.isSpent = true;
    }
    const rest = heuristic ? heuristic(node) : 0;
    const total = cost + checked('the result of heuristic', context.isPending(rest) ? yield rest : rest);
    const route = { node, cost, from, total, order: order++, isSpent: false };
    makeRoom(name, cheapest, id);
    cheapest.set(id, route);
    waiting.push(route);
  }
}

export const shortestPaths = operator<PathArguments>({
  holds: 'its keys',
  open: (args, context) => context.produce(search(args, context)),
});
