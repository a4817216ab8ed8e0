/** Walking a graph. A node's children are asked for only when the first of them is wanted. */
import { Interner } from '../../collections/interner';
import { makeRoom, push } from '../../collections/limits';
import { Queue } from '../../collections/queue';
import { type Context, NONE, type Operator, operator, type Reader, type Routine } from '../../engine/protocol';
import type { Callback } from '../../values/check';

export type TraverseArguments = [
  root: unknown,
  children: Callback,
  options: { key?: Callback; revisit?: string } | undefined,
];

function* walk(
  [root, children, { key, revisit } = {}]: TraverseArguments,
  context: Context,
  isDepthFirst: boolean,
): Routine {
  const { name } = context.plan;
  const keys = new Interner(name);
  const visited = new Set();
  /** Depth first: each node that is being expanded, with its later siblings. */
  const path: [id: unknown, siblings: Reader][] = [];
  /** Breadth first: the nodes that wait to be expanded. */
  const waiting = new Queue(name);
  for (let reader = context.open([root]), id: unknown; ;) {
    let node = reader.read();
    if (context.isPending(node)) node = yield node;
    if (node === NONE) {
      if (waiting.size > 0) reader = context.open(children(waiting.shift()));
      else if (path.length === 0) return;
      else {
        [id, reader] = path.pop() as [unknown, Reader];
        if (revisit === 'unlessAncestor') visited.delete(key ? keys.remove(id) : id);
      }
      continue;
    }
    if (revisit !== 'always') {
      id = key ? key(node) : node;
      if (key) id = keys.intern(context.isPending(id) ? yield id : id);
      if (visited.has(id)) continue;
      makeRoom(name, visited, id);
      visited.add(id);
    }
    yield node;
    if (isDepthFirst) {
      push(name, path, [id, reader]);
      reader = context.open(children(node));
    } else waiting.push(node);
  }
}

function traversal(isDepthFirst: boolean): Operator<TraverseArguments> {
  return operator<TraverseArguments>({
    holds: 'its keys',
    open: (args, context) => context.produce(walk(args, context, isDepthFirst)),
  });
}

export const depthFirst = traversal(true);
export const breadthFirst = traversal(false);
