import { Equality, Seq } from '../../lib';
import { plain } from '../support/values';
import { inWorld } from '../support/world';

const same = (x) => x;

describe('fullGroupJoin', () => {
  it('matches no null key, and loses no item that has one', () => {
    expect(plain(Seq.of(null, 'a', undefined).fullGroupJoin([null, 'A'], same, same, Equality.ignoreCase))).toEqual([
      [null, [null, undefined], []],
      ['a', ['a'], ['A']],
      [null, [], [null]],
    ]);
  });

  it('calls result only for the rows that are read', () => {
    const world = inWorld((world) => Seq.of(1, 2).fullGroupJoin([3], same, same, world.fn(same)).first());
    expect(world.log).toEqual(['call 1,object,object']);
  });
});

it('gives the matches of a groupJoin as a plain sequence', () => {
  expect(JSON.stringify(Seq.of(1).groupJoin([1], same, same, (_, matches) => matches))).toBe('[[1]]');
});
