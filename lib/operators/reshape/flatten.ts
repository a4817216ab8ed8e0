import { makeRoom } from '../../collections/limits';
import { NONE, operator, type Reader, type Routine } from '../../engine/protocol';
import { complaint } from '../../values/check';
import { hasMethod, isObject } from '../../values/kinds';

export const flatten = operator<[depth: number | undefined]>({
  holds: 'a path',
  stage([depth = Infinity], context) {
    const { name } = context.plan;
    /** The sequences that are being read, the outermost first. */
    const path: [sequence: unknown, reader: Reader][] = [];
    const onPath = new Set<unknown>();
    const opens = (item: unknown): boolean =>
      path.length < depth &&
      isObject(item) &&
      (hasMethod(item, Symbol.iterator) || (context.isAsync && hasMethod(item, Symbol.asyncIterator)));
    function* leaves(item: unknown): Routine {
      for (;;) {
        if (item === NONE) onPath.delete(path.pop()?.[0]);
        else if (opens(item)) {
          if (onPath.has(item)) throw new TypeError(complaint(name, 'each item', 'free of cycles', item));
          makeRoom(name, onPath, item);
          onPath.add(item);
          path.push([item, context.openItem(item)]);
        } else yield item;
        if (!path.length) return;
        item = path[path.length - 1][1].read();
        if (context.isPending(item)) item = yield item;
      }
    }
    // One level needs no path, and the driver reads it many times faster than it does a routine.
    return {
      step: (item) => (opens(item) ? (context.emit(depth > 1 ? context.produce(leaves(item)) : item), NONE) : item),
    };
  },
});
