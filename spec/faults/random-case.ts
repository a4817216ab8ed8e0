/** One random chain from the table of operators, with its sources, its consumer, and what a plain model says of it. */
import { Seq } from '../../lib';
import { plain } from '../support/values';
import { sourceKinds } from '../support/world';
import { apply, kit } from '../table/row';
import { rows } from '../table/rows';

const MAX_ITEMS = 10;

/** Rows take small integers and `undefined`, so any other output is boiled down to one of those. */
const isItem = (value) =>
  value === undefined || (Number.isInteger(value) && value >= 0 && value < 50 && !Object.is(value, -0));
const digest = (value) =>
  isItem(value) ? value : [...String(JSON.stringify(value))].reduce((sum, c) => sum + c.charCodeAt(0), 0) % 10;

/** Every kind of source, and chains as sources. */
const sourceMakers = [
  ...sourceKinds.map((kind) => (world, items) => world.source(kind, items)),
  (world, items, Seq) => Seq.from(world.iterator(items)).select(world.fn((x) => x)),
  (world, items, Seq) => Seq.from(world.iterable(items.slice(0, 2))).concat(world.iterator(items.slice(2))),
  (world, items, Seq) =>
    Seq.of(items)
      .selectMany((all) => world.iterable([...all, 99]))
      .take(items.length),
  (_, items) => (new Set(items).size === items.length ? new Set(items) : items.values()),
  (_, items, Seq) => (items.includes(undefined) ? Seq.of(...items) : Int32Array.from(items)),
];

function seeded(seed) {
  let state = seed;
  return (limit) => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 8) % limit;
  };
}

function modelOf(row, items, input) {
  try {
    return { value: row.model([...items], input) };
  } catch (error) {
    if (!error.expected) throw error;
    return { error: error.code };
  }
}

/** Ways to take at most `count` items. */
const partialConsumers = {
  take: (seq, count) => seq.take(count).toArray(),
  break(seq, count) {
    const items = [];
    for (const item of seq) if (items.push(item) >= count) break;
    return items;
  },
  byHand(seq, count) {
    const iterator = seq[Symbol.iterator]();
    const results = Array.from({ length: count }, () => iterator.next());
    iterator.return();
    iterator.next();
    iterator.return();
    return results.filter(({ done }) => !done).map(({ value }) => value);
  },
};

/** The kind of sequence that a case is built and read as. */
export const synchronous = {
  Seq,
  apply: (row, seq, t) => apply(row, seq, t),
  consumers: { ...partialConsumers, all: (seq) => [...seq] },
};

export function randomCase(seed, usable = rows) {
  const rowsOf = (kind) => usable.filter((row) => row.kind === kind && !row.inert);
  const [sources, operators, terminals] = ['source', 'operator', 'terminal'].map(rowsOf);
  const below = seeded(Math.imul(seed, 0x2545f491));
  const pick = (list) => list[below(list.length)];
  const someItems = () => Array.from({ length: below(9) }, () => (below(8) ? below(10) : undefined));

  const steps = [];
  let expected = { value: someItems() };
  const first = expected.value;
  const add = (row) => {
    const input = { xs: expected.value, ys: someItems(), zs: someItems(), k: below(5), j: below(5) };
    expected = modelOf(row, input.xs, input);
    const step = { row, input, makers: [pick(sourceMakers), pick(sourceMakers)] };
    steps.push(step);
    if (row.kind === 'terminal' || expected.error) return;
    step.isCut = expected.value.length > MAX_ITEMS;
    const kept = expected.value.slice(0, MAX_ITEMS);
    step.isDigested = !kept.every(isItem);
    expected = { value: kept.map(digest) };
  };

  const makeFirst = pick(sourceMakers);
  if (below(6) === 0) add(pick(sources));
  // What follows a row that fails depends on how far it is read, which an eager model cannot say.
  for (let length = 1 + below(6); length > 0 && !expected.error; length--) add(pick(operators));

  let consumer = pick(['terminal', 'terminal', 'all', ...Object.keys(partialConsumers)]);
  const count = below(6) + Number(consumer === 'break');
  if (expected.error) consumer = 'all';
  if (consumer === 'terminal') add(pick(terminals));
  else if (consumer !== 'all') expected = { value: expected.value.slice(0, count) };

  const applyStep =
    (world, { Seq, apply }) =>
    (seq, { row, input, makers, isCut, isDigested }) => {
      let made = 0;
      const make = (items, direct) => {
        const source = makers[made++ % 2](world, items, Seq);
        return direct && typeof source === 'function' ? Seq.from(source) : source;
      };
      let result = apply(row, seq, kit(world, input, make), world);
      if (isCut) result = result.take(MAX_ITEMS);
      return isDigested ? result.select((item) => digest(plain(item))) : result;
    };
  const lazySteps = steps.filter(({ row }) => row.kind !== 'terminal');

  return {
    below,
    expected,
    consumer,
    has: (option) => steps.some(({ row }) => row[option]),
    text: () =>
      `${JSON.stringify(first)}${steps.map(({ row }) => ` ${row.name} (row ${rows.indexOf(row)})`)}, ${consumer} ${count}`,
    build: (world, flavour = synchronous) =>
      lazySteps.reduce(
        applyStep(world, flavour),
        steps[0].row.kind === 'source' ? undefined : flavour.Seq.from(makeFirst(world, first, flavour.Seq)),
      ),
    consume(world, seq, flavour = synchronous) {
      if (consumer === 'terminal') return applyStep(world, flavour)(seq, steps.at(-1));
      return flavour.consumers[consumer](seq, count);
    },
  };
}
