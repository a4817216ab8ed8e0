import { Seq } from '../../lib';
import { tuning } from '../../lib/engine';
import { notes } from '../../lib/engine/compiler/short-loops';
import { shared } from '../../lib/engine/driver/shared-state';
import { inMode, withSettings } from '../support/modes';
import { failureOf, gen, kindOf } from '../support/values';

const isInLoop = () => /shortOneLevelDown \(eval/.test(new Error().stack.split('\n').slice(0, 4).join());
const runsCompiled = () => Seq.from([1]).all(() => isInLoop());

beforeEach(() => void (notes.length = 0));

it('compiles a short chain once it is hot, whichever callbacks made it so', () => {
  const runs = Array.from({ length: tuning.hot / 8 - 1 }, () => Seq.from([1]).all(Boolean));
  expect([runs.every(Boolean), runsCompiled(), runsCompiled()]).toEqual([true, false, true]);
});

it('leaves a loop that it has unused after configure({ compile: false })', () => {
  inMode('shortCompiled', () => {
    expect(runsCompiled()).toBe(true);
    Seq.configure({ compile: false });
    expect(runsCompiled()).toBe(false);
  });
});

it('goes on after a program has frozen all that a fold leads to', () => {
  function freeze(value) {
    if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
    for (const key of Reflect.ownKeys(Object.freeze(value))) freeze(value[key]);
    return value;
  }
  expect(Seq.of(1).summarize({ most: (s) => freeze(s.max()) })).toEqual({ most: 1 });
  expect(Seq.from([1, 2]).max()).toBe(2);
});

it('tries once where generating code is forbidden', () => {
  jest.isolateModules(() => {
    /* eslint-disable @typescript-eslint/no-require-imports -- a copy of the library with its own memory of a refusal */
    const { Seq } = require('../../lib');
    const { tuning } = require('../../lib/engine');
    /* eslint-enable */
    const construct = jest.fn(() => {
      throw new EvalError();
    });
    const results = withSettings(globalThis, { Function: new Proxy(Function, { construct }) }, () =>
      withSettings(tuning, { hot: 0 }, () => [Seq.from([1, 2]).sum(), Seq.from([1, 2]).max(), Seq.range(0, 200).sum()]),
    );
    expect(results).toEqual([3, 2, 19_900]);
    expect(construct).toHaveBeenCalledTimes(1);
  });
});

describe.each(['short', 'shortCompiled'])('%s', (mode) => {
  const steps = {
    nothing: (s) => s,
    where: (s, spy) => s.where(spy((x, index) => x !== 4 && index !== 1)),
    select: (s, spy) => s.select(spy((x, index) => x + index)),
  };
  const odd = (x) => x % 2;
  const ends = [
    ...['any', 'count', 'first', 'firstOrDefault', 'single', 'last', 'sum', 'average', 'median', 'min', 'max'].flatMap(
      (name) => [(s) => s[name](), (s, spy) => s[name](spy(odd))],
    ),
    ...['all', 'minBy', 'maxBy'].map((name) => (s, spy) => s[name](spy(odd))),
    (s, spy) => s.maxBy(spy(odd), (a, b) => b - a),
    (s) => s.contains(5),
    (s) => s.toArray(),
  ];

  /** The result or the error, and all arguments of all calls. */
  function seen(source, parts) {
    const calls = [];
    const spy =
      (callback) =>
      (...args) => (calls.push(args), callback(...args));
    try {
      return [parts.reduce((seq, part) => part(seq, spy), Seq.from(source)), calls];
    } catch (error) {
      return [kindOf(error), error.message, calls];
    }
  }

  const pairs = Object.keys(steps).flatMap((first) => Object.keys(steps).map((second) => [first, second]));

  it.each(pairs)('gives what a full run gives after %s and %s', (first, second) => {
    for (const items of [[], [3], [4, 7, 2, 5, 8, 9], [1, 0.5, null, 'x']]) {
      for (const end of ends) {
        const parts = [steps[first], steps[second], end];
        expect(inMode(mode, () => seen(items, parts))).toEqual(seen(gen(...items), parts));
      }
    }
  });

  it('reads an array as it is when each item is due', () => {
    const [growing, shrinking] = [[1], [1, 2, 3]];
    inMode(mode, () => {
      expect(Seq.from(growing).sum((x) => (x < 3 && growing.push(x + 1), x))).toBe(6);
      expect(Seq.from(shrinking).sum((x) => (shrinking.pop(), x))).toBe(3);
    });
  });

  it('nests 500 deep, refuses an endless descent, and is back at the top afterwards', () => {
    const descend = (left) => (left === 0 ? 1 : Seq.from([left - 1]).sum(descend));
    inMode(mode, () => {
      expect([descend(500), failureOf(() => descend(Infinity)), shared.depth]).toEqual([1, 'LIMIT', 0]);
    });
  });
});
