/** Reading one item now, and leaving the source open for the first run of what remains. */
import { type Feed, node, NONE, operator, type Plan, Producer } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import { feedNode, feedOf } from '../shared/feed';
import type { Makers } from '../shared/makers';
import { skip } from '../slice/slice';

/** What remains is `origin` less its first `skipped` items. `take` gives the open feed, to its first caller alone. */
type Remainder = [origin: Plan, skipped: number, take?: () => Feed | undefined];

/** Looking ahead in a remainder takes over its feed and keeps no link to it, so a loop neither nests nor grows. */
const remainders = new WeakMap<Plan, Remainder>();

/** The first item, and the sequence that remains, with the `release` behind its `dispose`. */
type Found = [first: unknown, rest: unknown, release: () => unknown];

/** What `finish` makes of that, or of nothing for no items. The first item stays in the rest unless it is `dropped`. */
export function lookAhead(
  method: string,
  input: Plan,
  dropped: 0 | 1,
  make: Makers,
  finish: (found?: Found) => unknown,
): unknown {
  const [origin, skipped, takeOver] = remainders.get(input) ?? [input, 0];
  const feed = takeOver?.() ?? feedOf(make, method, node(method, skip, origin, skipped), 'owned');
  return make.whenReady(feed.readFeed(), (first) => {
    if (first === NONE) return finish();
    if (!dropped) feed.ahead = first;
    const [plan, release] = remainder(method, origin, skipped + dropped, feed);
    return finish([first, make.disposable(plan, release), release]);
  });
}

function remainder(method: string, origin: Plan, skipped: number, feed: Feed): [Plan, release: () => unknown] {
  let waiting: Feed | undefined = feed;
  const take = (): Feed | undefined => {
    const taken = waiting;
    waiting = undefined;
    return taken;
  };
  const release = (): unknown => (take(), feed.release());
  const plan = feedNode(method, origin, {
    open(_, context) {
      if (!take()) return node(method, skip, origin, skipped);
      context.defer(release);
      return new Producer(() => feed.readFeed(context));
    },
    abandon: () => take()?.release(),
  });
  remainders.set(plan, [origin, skipped, take]);
  return [plan, release];
}

/** Calls the action with the items of the input, if it has any, and then gives one item itself. */
export const ifNonEmpty = operator<[input: Plan, action: Callback, make: Makers]>({
  detached: true,
  open: ([input, action, make], context) =>
    lookAhead(context.plan.name, input, 0, make, (found) => {
      if (!found) return [];
      context.defer(found[2]);
      return context.whenReady(action(found[1]), () => [true]);
    }),
});
