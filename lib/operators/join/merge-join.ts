/** The join of two sorted inputs. Each pair is given as soon as its inner item is read. */
import { push } from '../../collections/limits';
import { EXPAND, NONE, operator, type Plan, type Routine } from '../../engine/protocol';
import { type Callback, complaint } from '../../values/check';
import { SeqError } from '../../values/errors';
import { compareFor, keyFor } from '../../values/order';
import { show } from '../../values/show';
import { mixing } from '../shared/mixing';

export type MergeJoinArguments = [
  inner: Plan,
  outerKey: Callback,
  innerKey: Callback,
  options: { kind?: string; comparer?: Callback } | undefined,
];

/** Whether the items of a side come also without a match. */
const keeps = (side: 'left' | 'right', { 3: options }: MergeJoinArguments): boolean =>
  options?.kind === side || options?.kind === 'full';

export const mergeJoin = operator<MergeJoinArguments>({
  role: EXPAND,
  callback: 1,
  holds: 'one chunk',
  endless: (input, args) => (args[0].endless ? input || keeps('right', args) : input && keeps('left', args)),
  stage(args, context) {
    const { name } = context.plan;
    const [, , innerKey, { comparer } = {}] = args;
    const compare = compareFor(name, comparer);
    const keepsOuter = keeps('left', args);
    const keepsInner = keeps('right', args);
    /** The latest key of each side that is not `null` or `undefined`. */
    const latest: { outer?: unknown; inner?: unknown } = {};
    /** Notes a side's next key, and says whether it differs from the one before. */
    const advance = (side: 'outer' | 'inner', key: unknown): boolean => {
      const before = latest[side];
      const order = before === undefined ? 1 : compare(key, before);
      if (order < 0)
        throw new SeqError('ASSERTION', complaint(name, `each ${side} key`, `in order after ${show(before)}`, key));
      latest[side] = key;
      return order > 0;
    };
    /** The inner items with the latest outer key. */
    let matches: unknown[] = [];
    /** The inner item that has been read and not yet placed. */
    let other: unknown = NONE;
    let otherKey: unknown;

    function* rowsOf(item: unknown, key: unknown): Routine {
      const hasKey = key != null;
      if (hasKey && advance('outer', (key = keyFor(comparer, key)))) matches = [];
      if (hasKey) for (const match of matches) yield [item, match];
      for (; hasKey || (item === NONE && keepsInner); other = NONE) {
        if (other === NONE) {
          other = context.second().read();
          if (context.isPending(other)) other = yield other;
          if (other === NONE) {
            if (!keepsOuter && matches.length === 0) context.stop();
            break;
          }
          otherKey = innerKey(other);
          otherKey = keyFor(comparer, context.isPending(otherKey) ? yield otherKey : otherKey);
          if (otherKey != null) advance('inner', otherKey);
        }
        const order = hasKey && otherKey != null ? compare(otherKey, key) : -1;
        if (order > 0) break;
        if (order === 0) push(name, matches, other);
        if (order === 0 || keepsInner) yield [order ? undefined : item, other];
      }
      if (keepsOuter && item !== NONE && !(hasKey && matches.length > 0)) yield [item, undefined];
    }
    return mixing(context, rowsOf);
  },
});
