import type { Groups } from '../../collections/groups';
import { always, Computed, node, operator } from '../../engine/protocol';
import { finishing } from '../shared/finishing';
import { type JoinArguments, JoinTable, match, toJoinTable } from './join';

export const fullGroupJoin = operator<JoinArguments>({
  callback: 1,
  needsAll: always,
  holds: 'all items',
  stage([inner, , innerKey, result, equality, make], context) {
    const { name } = context.plan;
    const left = new JoinTable(name, equality);
    const rowsOf = (right: Groups): Computed => {
      const rows = left.all.map(({ key, items }) => [key, items, match(right, key)?.items ?? []]);
      for (const { key, items } of right.all) if (!match(left, key)) rows.push([key, [], items]);
      return new Computed(rows.length, (index) => {
        const [key, ...sides] = rows[index];
        const row = [key, ...sides.map((items) => make.over(items as unknown[]))];
        return result ? result(...row) : row;
      });
    };
    return finishing(
      (item, key) => left.step(item, key),
      () => context.whenReady(context.collect(node(name, toJoinTable, inner, innerKey, equality)), rowsOf),
    );
  },
});
