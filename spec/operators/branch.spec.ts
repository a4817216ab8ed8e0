/** Every row of the table of operators in a branch: it gives what its model does, or the branch says why it cannot. */
import assert from 'node:assert/strict';
import { Seq } from '../../lib';
import { AsyncSeq } from '../../lib/async';
import { withoutTwin } from '../async/twins';
import { AsyncWorld, timings } from '../support/async-world';
import { declaredMembers } from '../support/declarations';
import { inMode, modeNames } from '../support/modes';
import { kindOf, plain } from '../support/values';
import { World } from '../support/world';
import { inputs, isLazy, usual } from '../table/inputs';
import { kit } from '../table/row';
import { rows } from '../table/rows';

const declared = declaredMembers('lib/fluent/branch.generated.ts', 'Branch', 'OrderedBranch');
const REFUSAL = /^\w+: a branch cannot do this, as it (reads a second input|pulls its input itself)/;
const kitOf = (input, world = new World()) => kit(world, input, (items) => [...items]);

function setUp(row, input, world = new World()) {
  const t = kitOf(input, world);
  const then = (value) => (row.then ? row.then(value, t) : value);
  const fold = (s) => {
    const result = (row.on ? row.on(s, t) : s)[row.name](...row.args(t));
    return isLazy(row) ? then(result).toArray() : result.map(then);
  };
  return { world, folds: { result: fold, count: (s) => s.count() }, source: world.source('generator', input.xs) };
}

function outcomeOf(action) {
  try {
    return plain(action());
  } catch (error) {
    return kindOf(error);
  }
}

/** Whether the row calls its method on a chain, and not on a result such as a lookup. */
function isOnChain(row) {
  const receiver = row.on?.(Seq.from(usual.xs), kitOf(usual));
  return !row.on || (receiver instanceof Seq && !('key' in receiver) && !('size' in receiver));
}

function fits(row) {
  const t = kitOf(usual);
  return declared.includes(row.name) && !row.args(t).some((arg) => t.kinds.get(arg) === 'source');
}

const methods = rows.filter(
  (row) => /operator|terminal/.test(row.kind) && isOnChain(row) && !/^(toString|explain|tryGetNon)/.test(row.name),
);
const titled = (list) => list.map((row) => [`${row.name} (row ${rows.indexOf(row)})`, row]);

it.each(titled(methods.filter(fits)))('%s gives what its model does', async (_, row) => {
  for (const input of inputs) {
    const expected = outcomeOf(() => ({ result: row.model([...input.xs], input), count: input.xs.length }));
    for (const mode of modeNames) {
      const { world, folds, source } = setUp(row, input);
      assert.deepEqual(
        outcomeOf(() => inMode(mode, () => Seq.from(source).summarize(folds))),
        expected,
      );
      world.verify();
    }
    if (Object.hasOwn(withoutTwin, row.name)) continue;
    // `random` must answer at once.
    const world = /shuffle|randomSubset/.test(row.name) ? new World() : new AsyncWorld(timings.late);
    const { folds, source } = setUp(row, input, world);
    const summary = (async () => AsyncSeq.from(source).summarize(folds))();
    assert.deepEqual(await summary.then(plain, kindOf), expected);
    world.verify();
  }
});

it.each(titled(methods.filter((row) => !fits(row))))('%s is refused, with the reason', (_, row) => {
  for (const kind of Object.hasOwn(withoutTwin, row.name) ? [Seq] : [Seq, AsyncSeq]) {
    const { world, folds, source } = setUp(row, usual);
    expect(() => kind.from(source).summarize(folds)).toThrow(REFUSAL);
    expect(() => kind.from(source).summarize(folds)).toThrow(TypeError);
    expect(world.log).toEqual([]);
  }
});

it('refuses the methods that set the pace of an asynchronous run', () => {
  const calls = [(s) => s.withSignal(AbortSignal.abort()), (s) => s.throttle(1), (s) => s.order().prefetch(1)];
  for (const call of calls) expect(() => AsyncSeq.of(1).allConditions((s) => call(s).any())).toThrow(REFUSAL);
});

it('has the same methods on a group and on a lookup', () => {
  const lookup = Seq.of(3, 1).toLookup(() => 0);
  const sorted = (s) =>
    s
      .orderBy(() => 0)
      .thenBy((x) => x)
      .join();
  expect(lookup.first().summarize({ sorted, json: (s) => s.toJSON() })).toEqual({ sorted: '1,3', json: [3, 1] });
  expect(lookup.summarize({ has: (s) => s.contains(0) })).toEqual({ has: false });
});

it('shows a branch as text, and knows no length', () => {
  const shown = [];
  const length = (s) => (shown.push(String(s.skip(1))), s.tryGetNonEnumeratedCount());
  expect(Seq.of(1).summarize({ length })).toEqual({ length: undefined });
  expect(shown).toEqual(['Seq.summarize().skip(1)']);
});
