/** V8 runs no `finally` when a `vm` timeout or Ctrl+C ends a script. Nothing that is left behind may change another run. */
import { Script } from 'node:vm';
import { Seq } from '../../lib';
import { hasBudget } from '../../lib/engine';
import { MAX_RUNS } from '../../lib/engine/driver/depth';
import { shared } from '../../lib/engine/driver/shared-state';
import { withSettings } from '../support/modes';
import { failureOf, thrown } from '../support/values';
import { inWorld } from '../support/world';

const script = new Script('action()');
let hasHung = false;

function hang() {
  hasHung = true;
  for (;;);
}

/** Ends `action` inside `hang`. The time is only raised until it gets that far, so no result depends on it. */
function cutOff(action, timeout = 20) {
  for (hasHung = false; !hasHung; timeout *= 4)
    expect(thrown(() => script.runInNewContext({ action }, { timeout })).code).toBe('ERR_SCRIPT_EXECUTION_TIMEOUT');
}

const nested = (depth, seq) => Seq.range(0, depth).aggregate(seq, (inner) => Seq.from(() => inner));
const hopeless = Seq.infiniteSequence(0).where((x) => x < 0);
const GAVE_UP = '[…] (gave up after 1000000 pulls)';

describe('after an interrupt', () => {
  it('a preview limits no later run', () => {
    cutOff(() => Seq.of(1).select(hang).preview());
    expect(Seq.range(0, 1_100_000).count((x) => x % 2)).toBe(550_000);
    expect(Seq.of(1, 2).sum((x) => x)).toBe(3);
    expect(shared.strategy.isUsual).toBe(true);
  });

  it('the next preview has all its pulls, and uses nothing up', () => {
    cutOff(
      () =>
        Seq.range(0, 500_001)
          .where((x) => x === 500_000 && hang())
          .preview(),
      100,
    );
    expect(
      Seq.range(0, 900_001)
        .where((x) => x === 900_000)
        .preview(),
    ).toBe('[900000]');
    expect(hasBudget()).toBe(false);
  });

  it.each([
    ['a terminal', (memo) => memo.first()],
    ['a preview', (memo) => memo.preview()],
  ])('other searches still give up, if it came in a memo under %s', (_, read) => {
    cutOff(() => read(Seq.of(1).where(hang).memoize()));
    expect([hopeless.preview(), hopeless.memoize().preview()]).toEqual([GAVE_UP, GAVE_UP]);
  });

  it('the levels that were left open count against no run', () => {
    for (let round = 0; round < 12; round++) cutOff(() => nested(100, Seq.of(1).select(hang)).first(), 5);
    expect(Seq.of(1).toArray()).toEqual([1]);
    expect(nested(MAX_RUNS - 1, Seq.of(1).select(Number)).first()).toBe(1);
    expect(failureOf(() => nested(MAX_RUNS, Seq.of(1).select(Number)).first())).toBe('LIMIT');
    expect(shared.depth).toBe(0);
  });

  it('a count that is stale but within the limit heals too', () => {
    cutOff(() => nested(40, Seq.of(1).select(hang)).first());
    expect(shared.depth).toBeGreaterThan(32);
    for (let round = 0; round < 2000; round++) nested(4, Seq.of(1)).first();
    expect(shared.depth).toBe(0);
  });

  it('sources are still closed, if it came during a closing', () => {
    cutOff(() => Seq.of(1).finally(hang).first());
    expect(inWorld((world) => Seq.from(world.iterable([1, 2])).first()).log).toEqual(['open a', 'next a', 'return a']);
  });

  it.each(['memoize', 'share'])('%s can be disposed, also from inside another chain', (method) => {
    const world = inWorld((world) => {
      cutOff(() => {
        world.held?.dispose();
        (world.held = Seq.from(world.iterable([1, 2]))
          .where(hang)
          [method]()).first();
      });
      Seq.of(world.held).forEach((held) => held.dispose());
    });
    expect(world.log.at(-1)).toMatch(/^return/);
  });

  it('a memo over a generator that was cut off can be disposed', () => {
    let memo;
    cutOff(() =>
      (memo = Seq.from(function* () {
        yield hang();
      }).memoize()).first(),
    );
    memo.dispose();
    expect(failureOf(() => memo.first())).toBe('DISPOSED');
  });

  it('a memo replays what it has, and does not go on without the item that was lost', () => {
    let memo;
    cutOff(() =>
      (memo = Seq.of(1, 2, 3)
        .select((x) => (x === 2 ? hang() : x))
        .memoize()).toArray(),
    );
    expect(memo.first()).toBe(1);
    for (let round = 0; round < 2; round++)
      expect(thrown(() => memo.toArray())).toMatchObject({
        code: 'DISPOSED',
        message: expect.stringContaining('interrupted'),
      });
  });

  it('an iterator can be closed, and does not go on either', () => {
    const iterators = [0, 1].map(() => {
      let iterator;
      cutOff(() => (iterator = Seq.of(1, 2).select(hang)[Symbol.iterator]()).next());
      return iterator;
    });
    expect(Seq.of(iterators[0]).all((iterator) => iterator.return().done)).toBe(true);
    expect(failureOf(() => iterators[1].next())).toBe('DISPOSED');
  });
});

it('leaves the limit on stack traces as it was, and works without any', () => {
  const before = Error.stackTraceLimit;
  Error.stackTraceLimit = 0;
  try {
    const iterator = Seq.of(1)
      .select(() => iterator.next())
      [Symbol.iterator]();
    expect([failureOf(() => iterator.next()), Error.stackTraceLimit]).toEqual(['REENTRANT', 0]);
  } finally {
    Error.stackTraceLimit = before;
  }
});

it.each([
  ['drops the names', (_, frames) => frames.map((frame) => frame.getLineNumber()).join('\n')],
  ['gives the frames', (_, frames) => frames],
  ['keeps three frames', (_, frames) => frames.slice(0, 3).join('\n')],
])('tells what is in progress under a hook for stack traces that %s, and leaves that hook', (_, hook) => {
  withSettings(Error, { prepareStackTrace: hook }, () => {
    cutOff(() => Seq.of(1).select(hang).preview());
    expect([Seq.range(0, 1_100_000).count((x) => x % 2), hopeless.preview()]).toEqual([550_000, GAVE_UP]);
    expect(Error.prepareStackTrace).toBe(hook);
  });
});
