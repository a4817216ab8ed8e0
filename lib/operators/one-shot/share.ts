import { type Plan, Producer } from '../../engine/protocol';
import { feedNode, feedOf } from '../shared/feed';
import type { Makers } from '../shared/makers';

export function share(input: Plan, make: Makers): unknown {
  const feed = feedOf(make, 'share', input, 'shared');
  const plan = feedNode('share', input, { open: (_, context) => new Producer(() => feed.readFeed(context)) });
  return make.disposable(plan, () => feed.release());
}
