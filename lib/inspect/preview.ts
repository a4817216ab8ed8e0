/** The first items of a chain as text, at no risk to its source. */
import { execute, hasBudget, withBudget } from '../engine';
import { GIVE_UP, node, type Plan } from '../engine/protocol';
import { forEach } from '../operators/collect/for-each';
import type { Makers } from '../operators/shared/makers';
import { take } from '../operators/slice/slice';
import { attempt } from '../values/kinds';
import { show } from '../values/show';
import { describe } from './describe';

export const MAX_PULLS = 1_000_000;

/** Whether a run would use something up. The lazy chunks that a preview makes are its own to use up. */
export function isOneShot(plan: Plan): boolean {
  const nodes = new Set([plan]);
  for (const node of nodes) {
    const { reads, detached } = node.operator;
    const isLazyChunk = detached && !node.parent;
    if (reads === 'once' && !(isLazyChunk && hasBudget())) return true;
    if (reads === undefined) for (const input of node.inputs()) nodes.add(input);
  }
  return false;
}

/** Lays items out on one line, or on one each if they are long and not just numbers or words. */
export function layOut(items: string[]): string {
  const line = `[${items.join(', ')}]`;
  // eslint-disable-next-line no-control-regex -- the escape codes of colours take no room
  const plain = line.replace(/\x1b\[\d+m/g, '');
  const fits = !line.includes('\n') && (plain.length <= 80 || !/.[[{ ]\S* \S* /.test(plain.replaceAll(', ', ',')));
  return fits ? line : `[\n  ${items.join(',\n').replaceAll('\n', '\n  ')}\n]`;
}

/** `format` gets each item while the run is at it, which is when a lazy chunk can be read. */
export function preview(plan: Plan, make: Makers, count: number, format: (item: unknown) => string): string {
  if (isOneShot(plan)) return `${describe(plan, make)} (not run: it can be read only once; memoize() it to look)`;
  const items: string[] = [];
  const add = (item: unknown): number => items.push(items.length < count ? format(item) : '…');
  const run = (): unknown => execute(node('preview', forEach, node('preview', take, plan, count + 1), add));
  try {
    withBudget(MAX_PULLS, run);
    return layOut(items);
  } catch (error) {
    const { name, message } = attempt(() => ({ name: Object(error).name, message: Object(error).message })) ?? {};
    const reason =
      error === GIVE_UP ? `gave up after ${MAX_PULLS} pulls` : `threw ${message ? `${name}: ${message}` : show(error)}`;
    return `${layOut([...items, '…'])} (${reason})`;
  }
}
