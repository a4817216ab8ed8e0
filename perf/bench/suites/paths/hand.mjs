/** Dijkstra's search with a binary heap and string keys. It keeps no paths, which seqline does. */
import { neighbours } from './grid.mjs';

function add(heap, entry) {
  let index = heap.length;
  while (index > 0 && heap[(index - 1) >> 1].cost > entry.cost) {
    heap[index] = heap[(index - 1) >> 1];
    index = (index - 1) >> 1;
  }
  heap[index] = entry;
}

function takeCheapest(heap) {
  const cheapest = heap[0];
  const last = heap.pop();
  if (heap.length === 0) return cheapest;
  let index = 0;
  for (let child = 1; child < heap.length; child = 2 * index + 1) {
    if (child + 1 < heap.length && heap[child + 1].cost < heap[child].cost) child++;
    if (heap[child].cost >= last.cost) break;
    heap[index] = heap[child];
    index = child;
  }
  heap[index] = last;
  return cheapest;
}

export const cases = {
  gridPaths() {
    const costs = new Map([['0,0', 0]]);
    const heap = [{ node: [0, 0], key: '0,0', cost: 0 }];
    let total = 0;
    while (heap.length > 0) {
      const from = takeCheapest(heap);
      if (from.cost > costs.get(from.key)) continue;
      total += from.cost;
      for (const [node, step] of neighbours(from.node)) {
        const key = `${node[0]},${node[1]}`;
        const cost = from.cost + step;
        if (cost >= (costs.get(key) ?? Infinity)) continue;
        costs.set(key, cost);
        add(heap, { node, key, cost });
      }
    }
    return total;
  },
};
