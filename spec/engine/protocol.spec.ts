/** What the protocol promises to a stage, where no public operator shows it. */
import { Seq } from '../../lib';
import { NONE, operator } from '../../lib/engine/protocol';
import { withBudget } from '../../lib/engine';
import { THEN } from '../../lib/fluent/chain';
import { describeInEachMode } from '../support/modes';
import { inWorld } from '../support/world';

const through = (seq, stage) => seq[THEN]('custom', operator({ stage: (_, context) => stage(context) }));

describeInEachMode('a stage', () => {
  it('may emit and stop on one item, and what it emits is still handled', () => {
    const twiceThenStop = (context) => ({ step: (item) => (context.emit([item, item]), context.stop(), NONE) });
    expect(through(Seq.of(1, 2), twiceThenStop).toArray()).toEqual([1, 1]);
  });

  it.each([
    ['in a plain run', (action) => action()],
    ['under a limit on pulls', (action) => withBudget(100, action)],
  ])('may close a second input early, and reads nothing from it then: %s', (_, within) => {
    const world = inWorld((world) => {
      const peek = (context) => ({
        step() {
          const reader = context.open(world.iterable([8, 9]));
          const first = reader.read();
          reader.close();
          world.event('closed');
          return [first, reader.read() === NONE];
        },
      });
      expect(within(() => through(Seq.of(1), peek).toArray())).toEqual([[8, true]]);
    });
    expect(world.log).toEqual(['open a', 'next a', 'return a', 'closed']);
  });
});

it('lets exactly as many pulls happen as the limit allows, also in nested runs and never inside a held one', () => {
  let pulls = 0;
  const counting = Seq.infiniteSequence(0).select((x) => (pulls++, x));
  const attempt = (seq) => expect(() => withBudget(10, () => seq.consume())).toThrow();
  attempt(counting);
  expect(pulls).toBe(10);
  attempt(Seq.from(() => Seq.from(() => counting.where(() => false))));
  const memo = Seq.from(() => Seq.range(0, 50).where((x) => x % 20 === 0)).memoize();
  attempt(memo);
  expect(memo.toArray()).toEqual([0, 20, 40]);
});
