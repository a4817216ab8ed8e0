import { Seq } from '../../lib';
import { Step } from '../../lib/engine/driver/step';
import { MAX_RUNS } from '../../lib/engine/driver/depth';
import { thrown } from '../support/values';
import { inWorld } from '../support/world';

const LONG = 100_000;
const same = (x) => x;

function repeated(times, start, step) {
  let seq = start;
  for (let round = 0; round < times; round++) seq = step(seq, round);
  return seq;
}

describe('a chain of 100,000 operators', () => {
  it.each([
    ['select', (s) => s.select((x) => x + 1), [LONG + 1, LONG + 2]],
    ['where and take', (s, round) => (round % 2 ? s.where(same) : s.take(5)), [1, 2]],
    ['selectMany', (s) => s.selectMany((x) => [x]), [1, 2]],
    ['reverse', (s) => s.reverse(), [1, 2]],
    ['order', (s) => s.order(), [1, 2]],
    ['zip', (s) => s.zip([0, 0, 0], same), [1, 2]],
    ['concat and select', (s, round) => (round % 2 ? s.concat([]) : s.select(same)), [1, 2]],
  ])('runs: %s', (_, step, result) => {
    inWorld((world) => expect(repeated(LONG, Seq.from(world.iterator([1, 2])), step).toArray()).toEqual(result));
  });

  it('can be counted and shown', () => {
    const seq = repeated(LONG, Seq.of(1), (s, round) => (round % 2 ? s.append(round) : Seq.of(round).concat(s)));
    expect(seq.count()).toBe(LONG + 1);
    expect(String(seq).length).toBeLessThan(1000);
  });
});

describe('an operator repeated in a loop', () => {
  /** How often the driver looks at where a step's items go, which it does for each step that an item crosses. */
  function stepsOf(action) {
    let steps = 0;
    Object.defineProperty(Step.prototype, 'next', {
      configurable: true,
      get() {
        steps++;
        return this.counted;
      },
      set(step) {
        this.counted = step;
      },
    });
    try {
      action();
    } finally {
      delete Step.prototype.next;
    }
    return steps;
  }

  const ROUNDS = 3000;
  const all = [...Array(ROUNDS).keys()];

  it.each([
    ['append', (s, round) => s.append(round), all],
    ['prepend', (s, round) => s.prepend(round), all.toReversed()],
    ['concat to the left', (s, round) => s.concat([round]), all],
    ['concat to the right', (s, round) => Seq.of(round).concat(s), all.toReversed()],
    ['concat around a prepend', (s, round) => Seq.empty().concat(s.prepend(round)), all.toReversed()],
    ['union', (s, round) => s.union([round, 0]), all],
    ['concat and distinct', (s, round) => s.concat([round, 0]).distinct(), all],
    ['concat and skip', (s, round) => s.concat([2 * round, 2 * round + 1]).skip(1), all.map((x) => ROUNDS + x)],
  ])('costs about linear time: %s', (_, step, result) => {
    const seq = repeated(ROUNDS, Seq.empty(), step);
    const steps = stepsOf(() => expect(seq.toArray()).toEqual(result));
    expect(steps).toBeGreaterThan(ROUNDS);
    expect(steps).toBeLessThan(100 * ROUNDS);
  });

  it('makes one node of many skips', () => {
    const rest = repeated(LONG, Seq.range(0, LONG + 1), (s) => s.skip(1).skip(-1));
    expect(String(rest)).toBe(`Seq.range(0, ${LONG + 1}).skip(${LONG})`);
  });

  it('does not unfold a sequence that is doubled again and again', () => {
    const doubled = repeated(50, Seq.of(1), (s) => s.concat(s));
    expect([doubled.take(3).toArray(), doubled.count()]).toEqual([[1, 1, 1], 2 ** 50]);
  });
});

describe("sequences nested as each other's sources", () => {
  const nestings = [
    ['a function', (s) => Seq.from(() => s)],
    ['selectMany', (s) => Seq.of(0).selectMany(() => s)],
    ['zip', (s) => Seq.of(0).zip(s, (_, x) => x)],
    ['intersect', (s) => Seq.of(1).intersect(s)],
    [
      'a generator',
      (s) =>
        Seq.from(function* () {
          yield* s;
        }),
    ],
  ];

  it.each(nestings)('work 500 deep through %s', (_, nest) => {
    inWorld((world) => expect(repeated(500, Seq.from(world.iterable([1, 2])), nest).first()).toBe(1));
  });

  it.each(nestings)('throw LIMIT past the limit through %s, and close their sources', (_, nest) => {
    inWorld((world) => {
      const deep = repeated(5 * MAX_RUNS, Seq.of(1), nest);
      const error = thrown(() =>
        Seq.from(world.iterable([1, 2]))
          .zip(deep, world.iterator([1]))
          .first(),
      );
      expect(error).toMatchObject({
        code: 'LIMIT',
        message: expect.stringContaining('nested more than 500 deep'),
      });
    });
  });

  it('throw LIMIT before the stack is full, however much of it a level takes', () => {
    let capacity = 0;
    const padded = (frames, seq) => (capacity++, frames === 0 ? seq.toArray() : [...padded(frames - 1, seq)]);
    expect(thrown(() => padded(Infinity)).name).toBe('RangeError');
    const padding = Math.ceil(capacity / 1000);
    inWorld((world) => {
      const deep = repeated(2000, Seq.of(1), (s) => Seq.from(world.iterable([0])).selectMany(() => padded(padding, s)));
      expect(thrown(() => deep.first()).code).toBe('LIMIT');
    });
  });

  it('may be exactly as deep as the limit', () => {
    const nested = (depth) => repeated(depth - 1, Seq.of(1).select(same), (s) => Seq.from(() => s));
    expect(thrown(() => nested(MAX_RUNS + 1).first()).code).toBe('LIMIT');
    expect(nested(MAX_RUNS).first()).toBe(1);
  });
});

it('does not let catch turn too much nesting into an empty sequence', () => {
  expect(thrown(() => repeated(600, Seq.of(1), (s) => s.catch(() => [])).toArray()).code).toBe('LIMIT');
});
