import type { Groups } from '../../collections/groups';
import type { Context, Feed, FeedKind, Plan } from '../../engine/protocol';

/** What differs between `Seq` and `AsyncSeq` outside a run. A fluent method passes it to the operators that need it. */
export interface Makers extends Pick<Context, 'whenReady'> {
  readonly className: string;
  /** The plan of a source that the user passes to `method`. */
  planOf(method: string, parameter: string, source: unknown): Plan;
  feed(plan: Plan, kind: FeedKind): Feed;

  seq(plan: Plan): unknown;
  ordered(plan: Plan): unknown;
  /** `release` is a feed's, or answers with what that gave. */
  disposable(plan: Plan, release: () => unknown): unknown;

  // What is in memory is synchronous in both.

  /** A sequence over an array that nothing changes any more. */
  over(items: unknown[]): unknown;
  /** `items` is an array that nothing changes any more, or a plan. */
  grouping(key: unknown, items: unknown[] | Plan): unknown;
  lookup(groups: Groups): unknown;
}
