import Lazy from 'lazy.js';

/** Its sequences are not iterable: `for…of` goes through their own iterator. */
export function iterable(sequence) {
  const iterator = sequence.getIterator();
  const next = () =>
    iterator.moveNext() ? { value: iterator.current(), done: false } : { value: undefined, done: true };
  return { [Symbol.iterator]: () => ({ next }) };
}

export const library = {
  from: (source) => Lazy([...source]),
  steps: [
    (s, f) => s.filter(f.key),
    (s, f) => s.map(f.same),
    (s) => s.drop(3),
    (s) => s.take(400),
    (s, f) => s.sortBy(f.key),
  ],
  ends: [
    (s) => s.toArray(),
    (s, f) => s.sum(f.key),
    (s, f) => s.map(f.twice).flatten().toArray(),
    (s) => [...iterable(s)],
  ],
};
