import { type Context, never, operator, type Plan, Producer } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import { feedNode, feedOf } from '../shared/feed';
import type { Makers } from '../shared/makers';

/** The items before `through`, as the sequence that its callback gets. */
function inputOf(context: Context, make: Makers): unknown {
  const { name, parent } = context.plan;
  const feed = feedOf(make, name, parent as Plan, 'owned');
  const release = (): unknown => feed.release();
  let reader: Context | undefined;
  const items = new Producer(() => feed.readFeed(reader), release);
  context.defer(release);
  return make.seq(feedNode(name, parent, { open: (_, inner) => ((reader ??= inner), items) }));
}

export const through = operator<[transform: Callback, make: Makers]>({
  endless: never,
  // This frame is on the stack for each level of nesting, and destructuring an array would double it.
  open: ({ 0: transform, 1: make }, context) => transform(inputOf(context, make)),
});
