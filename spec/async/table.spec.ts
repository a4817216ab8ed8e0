/** Every row of the table of operators through `AsyncSeq`. It must do what `Seq` does, event for event. */
import assert from 'node:assert/strict';
import { Seq } from '../../lib';
import { AsyncSeq } from '../../lib/async';
import { AsyncWorld, plainAsync, timings } from '../support/async-world';
import { kindOf, plain, thrown } from '../support/values';
import { Fault, sourceKinds, World } from '../support/world';
import { badValues, inputs, isLazy, usual } from '../table/inputs';
import { apply, kit } from '../table/row';
import './support';
import { applyTwin, twinOf, twinRows, withoutTwin } from './twins';

function setUp(world, from, row, input, kind) {
  const make = (items, direct = false) => {
    const swap = (direct && kind === 'function') || (row.inert && (kind === 'iterator' || kind === 'generator'));
    return world.source(swap ? 'iterable' : kind, items);
  };
  return { seq: row.kind === 'source' ? undefined : from(make(input.xs)), t: kit(world, input, make) };
}

const failure = (error) => ({ error: error instanceof Fault ? `fault at ${error.message}` : kindOf(error) });

/** Ways to read a sequence of either kind. With `for await`, a `Seq` is closed as by `for…of`. */
const all = (seq) => seq.toArray();
const taking = (count) => (seq) => seq.take(count).toArray();
const looping = (count) => async (seq) => {
  const items = [];
  for await (const item of seq) if (items.push(item) >= count) break;
  return items;
};

async function observe(world, action) {
  const outcome = await new Promise((resolve) => resolve(action())).then((value) => ({ value }), failure);
  world.verify();
  return { outcome, log: world.log };
}

function runSync(row, input, kind, consume, failsAt?) {
  const world = new World(failsAt);
  const { seq, t } = setUp(world, Seq.from, row, input, kind);
  return observe(world, async () => plain(isLazy(row) ? await consume(apply(row, seq, t)) : apply(row, seq, t)));
}

async function expectSame(row, input, kind, consume, timingNames, failsAt?) {
  const expected = await runSync(row, input, kind, consume, failsAt);
  for (const timing of timingNames) {
    const world = new AsyncWorld(timings[timing], failsAt);
    const { seq, t } = setUp(world, AsyncSeq.from, row, input, kind);
    const seen = await observe(world, async () => {
      const result = applyTwin(row, seq, t, world);
      return plainAsync(await (isLazy(row) ? consume(result) : result));
    });
    assert.deepEqual(seen, expected);
  }
  return expected;
}

describe.each(twinRows.map((row, index) => [`${row.name} (row ${index})`, row]))('%s', (_, row) => {
  it('opens and calls nothing until it is run, and refuses a bad argument at the call', async () => {
    const world = new AsyncWorld(timings.late);
    const { seq, t } = setUp(world, AsyncSeq.from, row, usual, 'iterable');
    if (isLazy(row)) expect([applyTwin(row, seq, t, world) instanceof AsyncSeq, world.log]).toEqual([true, []]);
    const twin = twinOf(row, world);
    const receiver = twin.on ? await row.on(seq, t) : (seq ?? AsyncSeq);
    const replaced = row.args(t).flatMap((arg, place) => {
      const kind = row.free?.includes(place) ? undefined : typeof arg === 'number' ? 'number' : t.kinds.get(arg);
      return (badValues[kind] ?? [])
        .filter((bad) => !(bad instanceof Promise))
        .map((bad) => row.args(t).with(place, bad));
    });
    for (const args of [...replaced, ...(twin.bad?.(t) ?? [])]) {
      const error = thrown(() => receiver[row.name](...args));
      expect(`${error.name} ${error.message}`).toMatch(new RegExp(`^(Type|Range)Error ${row.name}: `));
    }
  });

  it('gives the same result, calls, pulls and closings, however it is read', async () => {
    for (const input of inputs) {
      for (const kind of input === usual ? sourceKinds : ['iterator']) {
        const consumers = isLazy(row) ? [all, looping(Infinity), taking(0), taking(2), looping(1), looping(3)] : [all];
        for (const consume of consumers) await expectSame(row, input, kind, consume, Object.keys(timings));
      }
    }
  });

  it('closes its sources and rejects with the fault, whichever event fails', async () => {
    for (const consume of isLazy(row) ? [all, looping(2)] : [all]) {
      const { log } = await runSync(row, usual, 'iterable', consume);
      for (const position of log.keys()) {
        const failsAt = (index, later) => index === position || (index > position && later.startsWith('return'));
        await expectSame(row, usual, 'iterable', consume, ['at once', 'late'], failsAt);
      }
    }
  });
});

it('has every method of Seq, but for those with a stated reason', () => {
  const namesOf = (object, until) =>
    object === until ? [] : [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object), until)];
  const lacking = (sync, twin, until) => namesOf(sync, until).filter((name) => typeof twin[name] !== typeof sync[name]);
  const missing = [
    ...lacking(Seq.of(1).order(), AsyncSeq.of(1).order(), Object.prototype),
    ...lacking(Seq, AsyncSeq, Function.prototype),
  ];
  expect(new Set(missing)).toEqual(new Set(Object.keys(withoutTwin)));
});
