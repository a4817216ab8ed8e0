/** The ways in which a stage reads a source other than its input. */
import { type Context, node, type Plan, type Reader, type Stage } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import { toArray } from '../collect/collect';

/** The other sources, then the callback, if there is one. */
export type SourcesThenCallback = [...sources: Plan[], callback: Callback | undefined];

export const sourcesOf = (args: SourcesThenCallback): Plan[] => args.slice(0, -1) as Plan[];

/** For an operator that gives all the items of its input and of each source among its arguments. */
export function anyEndless(input: boolean, args: unknown[]): boolean {
  return input || args.some((arg) => (arg as Plan | undefined)?.endless);
}

/** All the items of a source, which must not be endless, or the promise of them. */
export function readAll(context: Context, source: Plan): unknown {
  return context.collect(node(context.plan.name, toArray, source));
}

/** A stage that reads all of its second input into a table when its first item comes, and not before. */
export abstract class WithTable<Table> implements Stage {
  protected table: Table | undefined = undefined;

  /** `gathering` ends in the collector that makes the table. */
  constructor(
    protected readonly context: Context,
    private readonly gathering: Plan,
  ) {}

  abstract step(item: unknown, key: unknown): unknown;

  /** `action()`, once there is a table. */
  protected withTable(action: () => unknown): unknown {
    if (this.table !== undefined) return action();
    return this.context.whenReady(this.context.collect(this.gathering), (table: Table) => {
      this.table = table;
      return action();
    });
  }

  /** What `step` answers with while there is no table. */
  protected firstStep(item: unknown, key: unknown): unknown {
    return this.withTable(() => this.step(item, key));
  }
}

/** Reads the next item, or `NONE`, from the source at an index. A source is opened when it is first read. */
export function reading(context: Context, sources: unknown[]): (index: number) => unknown {
  const readers: Reader[] = [];
  return (index) => (readers[index] ??= context.open(sources[index])).read();
}

/** The result of a zip or a join that was given no callback. */
export const pair: Callback = (outer, inner) => [outer, inner];
