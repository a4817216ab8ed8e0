/** The inputs of the benchmarks. Every process makes the same ones. */

export function seededRandom(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

const random = seededRandom(1);
const below = (limit) => Math.floor(random() * limit);

export function listOf(length, make) {
  const items = [];
  for (let index = 0; index < length; index++) items.push(make(index));
  return items;
}

/** A copy that V8 stores as it would parsed data: numbers unboxed, whatever else `listOf` has made before. */
export const asParsed = (items) => JSON.parse(JSON.stringify(items));

export const numbers = listOf(10_000, () => below(1000));
export const tenNumbers = numbers.slice(0, 10);
export const numberSet = new Set(listOf(10_000, (index) => index * 7 + below(7)));
export const cities = listOf(100, (id) => ({ id, name: `city ${id}` }));
export const people = listOf(10_000, (id) => ({
  id,
  age: below(90),
  score: random(),
  year: 2000 + below(20),
  day: id >> 3,
  cityId: below(cities.length),
  city: cities[below(cities.length)].name,
  marks: listOf(below(9), () => below(10)),
}));
export const censuses = cities.flatMap(({ name }) =>
  listOf(20, (index) => ({ year: 2000 + index, city: name, size: below(1e6) })),
);

export const sparse = listOf(numbers.length, (index) => (index % 5 === 3 ? null : numbers[index]));
export const needle = numbers.slice(-4);

export const randomNumbers = (count) => listOf(count, seededRandom(2));

export function* generated() {
  for (let index = 0; index < numbers.length; index++) yield numbers[index];
}

export function* counted(count) {
  for (let index = 0; index < count; index++) yield index & 1023;
}
