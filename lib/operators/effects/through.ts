import { type Context, never, operator, type Plan, Producer } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import { feedNode, feedOf } from '../shared/feed';
import type { Makers } from '../shared/makers';

export const through = operator<[transform: Callback, make: Makers]>({
  endless: never,
  open([transform, make], context) {
    const { name, parent } = context.plan;
    const feed = feedOf(make, name, parent as Plan, 'owned');
    const release = (): unknown => feed.release();
    let reader: Context | undefined;
    const items = new Producer(() => feed.readFeed(reader), release);
    context.defer(release);
    return transform(make.seq(feedNode(name, parent, { open: (_, inner) => ((reader ??= inner), items) })));
  },
});
