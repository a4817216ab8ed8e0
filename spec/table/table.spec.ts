import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Seq } from '../../lib';
import { inMode, modeNames } from '../support/modes';
import { kindOf, plain, thrown } from '../support/values';
import { Fault, sourceKinds, World } from '../support/world';
import { badValues, inputs, isLazy, usual } from './inputs';
import { apply, kit } from './row';
import { rows } from './rows';

const toArray = (seq) => seq.toArray();
const forOf = (seq) => {
  const items = [];
  for (const item of seq) items.push(item);
  return items;
};

function setUp(row, input, kind, failsAt?) {
  const world = new World(failsAt);
  const make = (items, direct = false) => {
    if (kind === 'set') return new Set(items);
    // What starts no run over an iterator cannot close it.
    const swap = (direct && kind === 'function') || (row.inert && (kind === 'iterator' || kind === 'generator'));
    return world.source(swap ? 'iterable' : kind, items);
  };
  const isStatic = row.kind === 'source' || row.kind === 'setting';
  return { world, seq: isStatic ? undefined : Seq.from(make(input.xs)), t: kit(world, input, make) };
}

function outcomeOf(action) {
  try {
    return { value: plain(action()) };
  } catch (error) {
    return { error: error instanceof Fault ? `fault at ${error.message}` : kindOf(error) };
  }
}

/** Runs a row once, checks that its sources were treated well, and gives the outcome and the events. */
function run(row, input, kind, consume = toArray, failsAt?) {
  const { world, seq, t } = setUp(row, input, kind, failsAt);
  const outcome = outcomeOf(() => (isLazy(row) ? consume(apply(row, seq, t)) : apply(row, seq, t)));
  world.verify();
  return { outcome, log: world.log };
}

/** `run` in each mode, which must not differ in outcome or in any event. */
function runInAllModes(...args) {
  const [first, ...others] = modeNames.map((mode) => inMode(mode, () => run(...args)));
  for (const other of others) assert.deepEqual(other, first);
  return first;
}

function expected(row, input) {
  try {
    return { value: row.model([...input.xs], input) };
  } catch (error) {
    if (!error.expected) throw error;
    return { error: error.code };
  }
}

const callsIn = (log) => log.filter((event) => event.startsWith('call'));

describe.each(rows.map((row, index) => [`${row.name} (row ${index})`, row]))('%s', (_, row) => {
  if (isLazy(row)) {
    it('opens and calls nothing until it is run', () => {
      const { world, seq, t } = setUp(row, usual, 'iterable');
      expect(apply(row, seq, t)).toBeInstanceOf(Seq);
      expect(world.log).toEqual([]);
    });

    it('closes its sources on a break or an early terminal, at every position', () => {
      for (const input of inputs) {
        const { value } = expected(row, input);
        for (let count = 0; count <= Math.min(value?.length ?? 0, 8); count++) {
          const byHand = (seq) => {
            const iterator = seq[Symbol.iterator]();
            const items = Array.from({ length: count }, () => iterator.next().value);
            iterator.return();
            return items;
          };
          for (const kind of ['iterable', 'iterator']) {
            for (const consume of [byHand, (seq) => seq.take(count).toArray()]) {
              assert.deepEqual(runInAllModes(row, input, kind, consume).outcome, {
                value: value?.slice(0, count) ?? [],
              });
            }
          }
        }
      }
    });
  }

  const sample = setUp(row, usual, 'array').t;
  const kinds = row.args(sample).map((arg, place) => {
    if (row.free?.includes(place)) return undefined;
    return typeof arg === 'number' ? 'number' : sample.kinds.get(arg);
  });
  if (row.bad || kinds.some(Boolean)) {
    it('refuses each bad argument at the call, by name', () => {
      const { world, seq, t } = setUp(row, usual, 'iterable');
      const receiver = row.on ? row.on(seq, t) : (seq ?? Seq);
      const replaced = kinds.flatMap((kind, place) =>
        (badValues[kind] ?? []).map((bad) => row.args(t).with(place, bad)),
      );
      const before = world.log.length;
      for (const args of [...replaced, ...(row.bad?.(t) ?? [])]) {
        const error = thrown(() => receiver[row.name](...args));
        expect(`${error.name} ${error.message}`).toMatch(new RegExp(`^(Type|Range)Error ${row.name}: `));
      }
      expect(world.log.length).toBe(before);
    });
  }

  it('gives the same result and calls from every kind of source, by toArray and by for…of', () => {
    for (const input of inputs) {
      const calls = callsIn(run(row, input, 'iterable').log);
      for (const kind of input === usual ? [...sourceKinds, 'set'] : sourceKinds) {
        for (const consume of isLazy(row) ? [toArray, forOf] : [toArray]) {
          const { outcome, log } = runInAllModes(row, input, kind, consume);
          assert.deepEqual(outcome, expected(row, input));
          assert.deepEqual(callsIn(log), calls);
        }
      }
    }
  });

  if (!row.oneShot) {
    it('gives the same result twice', () => {
      const { seq, t } = setUp(row, usual, 'array');
      const args = row.args(t);
      const built = isLazy(row) && apply(row, seq, t, args);
      const once = () => outcomeOf(() => built || apply(row, seq, t, args));
      assert.deepEqual([once(), once()], [expected(row, usual), expected(row, usual)]);
    });
  }

  it('closes its sources and throws the fault, whichever event fails', () => {
    for (const kind of ['iterable', 'iterator']) {
      for (const consume of isLazy(row) ? [toArray, forOf, (seq) => seq.take(2).toArray()] : [toArray]) {
        const clean = run(row, usual, kind, consume);
        clean.log.forEach((event, position) => {
          // Every later return() throws too, which must neither hide the fault nor stop the other closings.
          const failsAt = (index, later) => index === position || (index > position && later.startsWith('return'));
          const { outcome } = runInAllModes(row, usual, kind, consume, failsAt);
          const wasFailing = clean.outcome.error && event.startsWith('return') && outcome.error === clean.outcome.error;
          if (!row.catches && !wasFailing) assert.deepEqual(outcome, { error: `fault at ${event}` });
        });
      }
    }
  });

  it('agrees with plain array code on random input', () => {
    const items = fc.array(fc.option(fc.nat(9), { nil: undefined, freq: 6 }), { maxLength: 7 });
    const input = fc.record({ xs: items, ys: items, zs: items, k: fc.nat(4), j: fc.nat(4) });
    fc.assert(
      fc.property(input, fc.constantFrom(...sourceKinds), (input, kind) => {
        assert.deepEqual(run(row, input, kind).outcome, expected(row, input));
      }),
      { seed: 20, numRuns: 60 },
    );
  });
});

it('has a row for every public method', () => {
  const methodsOf = (object, until) =>
    object === until
      ? []
      : [
          ...Object.getOwnPropertyNames(object).filter((name) => typeof object[name] === 'function'),
          ...methodsOf(Object.getPrototypeOf(object), until),
        ];
  const samples = [Seq.of(1).order(), Seq.of(1).groupBy(String).first(), Seq.of(1).toLookup(String)];
  const named = (...kinds) => rows.filter((row) => kinds.includes(row.kind)).map((row) => row.name);
  const missing = (names, covered) => names.filter((name) => name !== 'constructor' && !covered.includes(name));
  const methods = samples.flatMap((sample) => methodsOf(sample, Object.prototype));
  expect(methods).toContain('where');
  expect(missing(methods, named('operator', 'terminal'))).toEqual([]);
  expect(missing(methodsOf(Seq, Function.prototype), named('source', 'setting'))).toEqual([]);
});
