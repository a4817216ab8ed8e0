import { Seq } from '../../lib';
import { failureOf, gen, plain } from '../support/values';
import { inWorld } from '../support/world';

const same = (x) => x;

describe('nestedGroupBy', () => {
  it('calls each key once for each item, however often the subgroups are read', () => {
    const world = inWorld((world) => {
      const groups = Seq.from(gen('ax', 'ay', 'bx'))
        .nestedGroupBy(
          world.fn((s) => s[0]),
          world.fn((s) => s[1]),
        )
        .toArray();
      for (let pass = 0; pass < 2; pass++) expect(groups.map((group) => group.subgroups.count())).toEqual([2, 1]);
    });
    expect(world.log.sort()).toEqual(['ax', 'ax', 'ay', 'ay', 'bx', 'bx'].map((item) => `call ${item}`));
  });

  it('compares keys by value, and keeps null keys', () => {
    const [group] = Seq.of(1, 2).nestedGroupBy(
      () => [0],
      () => null,
    );
    expect(plain(group.subgroups)).toEqual([{ key: null, items: [1, 2] }]);
    expect('subgroups' in group.subgroups.first()).toBe(false);
  });
});

it('refuses to group an endless sequence', () => {
  const endless = Seq.repeat(1);
  for (const seq of [
    endless.nestedGroupBy(same),
    endless.fullGroupJoin([], same, same),
    Seq.of(1).fullGroupJoin(endless, same, same),
  ]) {
    expect(failureOf(() => seq.first())).toBe('ENDLESS');
  }
});
