/** The inputs of the whole queries and the nested chains. Money is in cents, so that every sum is exact. */
import { asParsed, listOf, seededRandom } from './data.mjs';

const random = seededRandom(4);
const below = (limit) => Math.floor(random() * limit);
const pick = (list) => list[below(list.length)];
const word = () => listOf(2 + below(3), () => pick('bdfgklmnprst') + pick('aeiou')).join('');

const regions = listOf(12, word);
const surnames = listOf(300, word);
const vocabulary = listOf(2000, word);

export const customers = listOf(2000, (id) => ({ id, surname: pick(surnames), name: word(), region: pick(regions) }));

/** Each has 1 to 5 lines. */
export const orders = listOf(10_000, (id) => {
  const lines = listOf(1 + below(5), () => ({ product: below(500), quantity: 1 + below(9), price: 100 + below(5000) }));
  return {
    id,
    customerId: below(customers.length),
    region: pick(regions),
    isPaid: random() < 0.8,
    total: lines.reduce((sum, line) => sum + line.quantity * line.price, 0),
    lines,
  };
});

/** Lines of text in which a few words are common and most are rare. */
export const text = listOf(1000, () =>
  listOf(5 + below(11), () => vocabulary[Math.floor(random() ** 3 * vocabulary.length)]).join(' '),
);

export const grid = asParsed(listOf(100, () => listOf(100, () => below(100))));
export const steps = [
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
];

export const forecasts = asParsed(listOf(10_000, () => random() * 30));
export const readings = asParsed(listOf(10_000, (index) => forecasts[index] + random() * 4 - 2));
export const payments = asParsed(listOf(10_000, () => below(2001) - 1000));
