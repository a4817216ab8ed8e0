export const library = {
  from: Array.from,
  steps: [(s, f) => s.filter(f.key), (s, f) => s.map(f.same), (s, f) => s.flatMap(f.twice), (s) => s.slice(3)],
  ends: [
    (s, f) => s.map(f.key).reduce((a, b) => a + b, 0),
    (s) => [...s],
    (s, f) => s.toSorted((a, b) => f.key(a) - f.key(b)),
  ],
  nested: [(items, f) => items.some(f), (items, f) => items.every(f), (items, f) => items.filter(f)],
};
