/**
 * What a process runs before it is measured: 100 unrelated chains, as a real program would have. Without them the
 * JavaScript engine sees one callback at each call site of a library, inlines it, and flatters every contender.
 *
 * A `library` has `from`, and `steps` and `ends`, which are lists of `(chain, callbacks) => …`. For
 * `nestedChains` it also has `nested`, a list of `(array, callback) => …`.
 */
import { asParsed, listOf, seededRandom } from './data.mjs';

/** Each kind of item, with the text of an expression that gives a number for an item `x`. */
const kinds = [
  [(i) => i, 'x'],
  [(i) => i / 7, 'Math.floor(x)'],
  [(i) => `word ${i}`, 'x.length'],
  [(i) => ({ a: i }), 'x.a'],
  [(i) => ({ b: 'b', c: i }), 'x.c'],
  [(i) => [i, i], 'x[1]'],
];

const sources = [(items) => items, (items) => items, (items) => new Set(items), (items) => items.values()];

/** Chains over six kinds of item, from arrays, sets and iterators. */
export function manyChains({ from, steps, ends }) {
  const random = seededRandom(3);
  const pick = (list) => list[Math.floor(random() * list.length)];
  let serial = 0;
  for (let chain = 0; chain < 100; chain++) {
    const [make, text] = kinds[chain % kinds.length];
    const items = Array.from({ length: 500 }, (_, index) => make(index));
    const callbacks = () => ({
      key: new Function('x', `return (${text} + ${++serial}) % 50`),
      same: new Function('x', `return ${text} > ${-serial} ? x : null`),
      twice: new Function('x', `return ${text} > ${-serial} ? [x, x] : []`),
    });
    const plan = Array.from({ length: 1 + (chain % 4) }, () => [pick(steps), callbacks()]);
    plan.push([ends[chain % ends.length], callbacks()]);
    const source = pick(sources);
    for (let round = 0; round < 10; round++) plan.reduce((seq, [step, fns]) => step(seq, fns), from(source(items)));
  }
}

/** `manyChains`, and then chains over a few items with 8 callbacks for each of the library's `nested` queries. */
export function nestedChains(library) {
  manyChains(library);
  const inputs = kinds.concat(kinds.slice(-2)).map(([make, text], serial) => ({
    items: asParsed(listOf(3, (index) => make(index + 1))),
    key: new Function('x', `return (${text} + ${serial}) % 3`),
  }));
  for (let round = 0; round < 5000; round++)
    for (const { items, key } of inputs) for (const query of library.nested) query(items, key);
}

function shortChains({ from, steps: [filter, map], ends: [, sum] }, chosen) {
  for (let chain = 0; chain < 100; chain++) {
    const [make, text] = chosen[chain % chosen.length];
    const items = asParsed(listOf(500, make));
    const callbacks = {
      key: new Function('x', `return (${text} + ${chain}) % 50`),
      same: new Function('x', `return ${text} > ${-1 - chain} ? x : null`),
    };
    const plan = [[], [filter], [map], [filter, map], [map, filter]][chain % 5].concat(sum);
    for (let round = 0; round < 10; round++) plan.reduce((seq, step) => step(seq, callbacks), from(items.slice()));
  }
}

const [integers, fractions, , objects] = kinds;

/**
 * Chains over arrays of integers, of fractions and of objects, which V8 stores in three ways. Code that has read
 * several of these converts each array that it reads to the most general one, and later loops over that array pay.
 */
export const mixedArrays = (library) => shortChains(library, [integers, fractions, objects]);

/** The same without objects. Integers are then converted to fractions, which costs far more. */
export const numberArrays = (library) => shortChains(library, [integers, fractions]);
