/** The rows of the table of operators, as they are called on `AsyncSeq`. */
import { AsyncSeq } from '../../lib/async';
import { rows } from '../table/rows';

const LAZY = 'chunk, chunkBy, chunkWhile and split serve: a reader that may be late cannot share its source';

/** The methods of `Seq` that `AsyncSeq` lacks, each with the reason. */
export const withoutTwin = {
  toJSON: 'JSON.stringify cannot wait',
  tryGetNonEnumeratedCount: 'an asynchronous source knows no length',
  preview: 'showing a sequence cannot wait',
  configure: 'Seq.configure sets the options of the whole library',
  chunkLazy: LAZY,
  chunkByLazy: LAZY,
  chunkWhileLazy: LAZY,
  splitLazy: LAZY,
};

export const twinRows = rows.filter((row) => !Object.hasOwn(withoutTwin, row.name));

const isGenerator = (action) => action.constructor.name === 'GeneratorFunction';

/** The twin of the generator in the row of `through`. */
const doubling = (first) =>
  async function* (items) {
    yield first;
    for await (const item of items) yield* [item, item];
  };

const inTwoRuns = () => ({ then: async (seq, t) => [await seq.take(t.k).toArray(), await seq.toArray()] });
const promptly = (row, world) => ({ args: (t) => row.args({ ...t, fn: (action) => world.promptFn(action) }) });

/** What differs for the rows whose own code is synchronous. */
const changes = {
  memoize: inTwoRuns,
  share: inTwoRuns,
  shuffle: promptly,
  randomSubset: promptly,
  through: (row) => ({
    args: (t) => row.args({ ...t, fn: (action) => t.fn(isGenerator(action) ? doubling(t.k) : action) }),
  }),
  copyTo: (row) =>
    row.on && { on: (seq) => ({ copyTo: async (...args) => [await seq.copyTo(...args), [...args[0]]] }) },
  // The signal is left out of the record of the call.
  defer: (row) => ({ args: (t) => row.args(t).map((factory) => () => factory()) }),
  toString: () => ({ then: (text) => text.startsWith('AsyncSeq.') }),
  from: () => ({ bad: () => [[]] }),
};

export const twinOf = (row, world) => ({
  ...row,
  ...(Object.hasOwn(changes, row.name) && changes[row.name](row, world)),
});

/** `apply` of spec/table/row.ts. A lazy row gives its `AsyncSeq` at once. */
export function applyTwin(original, seq, t, world) {
  const row = twinOf(original, world);
  const args = row.args(t);
  const after = (value, next) => (value instanceof Promise ? value.then(next) : next(value));
  const result = after(row.kind === 'source' ? AsyncSeq : row.on ? row.on(seq, t) : seq, (on) => on[row.name](...args));
  return row.then ? after(result, (ready) => row.then(ready, t)) : result;
}
