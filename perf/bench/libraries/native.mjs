export const library = {
  from: (source) => source[Symbol.iterator](),
  steps: [
    (s, f) => s.filter(f.key),
    (s, f) => s.map(f.same),
    (s, f) => s.flatMap(f.twice),
    (s) => s.drop(3),
    (s) => s.take(400),
  ],
  ends: [(s) => s.toArray(), (s, f) => s.map(f.key).reduce((a, b) => a + b, 0), (s) => [...s]],
};
