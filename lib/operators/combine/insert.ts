/** Operators that put items between those of their input. */
import { EXPAND, node, NONE, operator, type Plan } from '../../engine/protocol';
import { atMost } from '../../values/check';
import { anyEndless } from '../shared/inputs';
import { prepend } from './concat';

export const intersperse = operator<[separator: unknown]>({
  role: EXPAND,
  length: (input) => input && 2 * input - 1,
  stage([separator]) {
    let count = 0;
    return { step: (item) => (count++ ? [separator, item] : [item]) };
  },
});

export const insert = operator<[source: Plan, index: number]>({
  endless: anyEndless,
  stage([source, index], context) {
    const { name } = context.plan;
    let count = 0;
    if (!index) context.emit(source);
    return {
      // The source goes with the item before it, so that the item after it is not read early.
      step: (item) => (++count === index ? (context.emit(node(name, prepend, source, item)), NONE) : item),
      end: () => void atMost(name, 'index', index, count),
    };
  },
});
