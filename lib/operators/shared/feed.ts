/** What the operators share that read their input at a pace which no single run sets. */
import { type Feed, type FeedKind, node, type Operator, operator, type Plan } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import { tap } from '../effects/effects';
import type { Makers } from './makers';

/** A feed of `input`. `observe` sees each item inside the feed's run, so an error of its own counts as the input's. */
export function feedOf(make: Makers, method: string, input: Plan, kind: FeedKind, observe?: Callback): Feed {
  return make.feed(node(method, tap, input, observe), kind);
}

/**
 * The node by which runs read a feed; they leave `input` to the feed. Its state is in the closures of `definition`, as
 * a node's arguments are shown to the user.
 */
export function feedNode(method: string, input: Plan | undefined, definition: Partial<Operator>): Plan {
  return node(method, operator({ detached: true, reads: 'once', ...definition }), input);
}
