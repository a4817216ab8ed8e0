import { orders } from '../../shop.mjs';

export const cases = {
  nestedAny: () => orders.filter((o) => o.lines.some((line) => line.quantity > 6)).length,
  nestedSum: () => orders.reduce((total, o) => total + o.lines.reduce((sum, line) => sum + line.quantity, 0), 0),
  nestedMax: () =>
    orders.reduce((total, o) => total + o.lines.reduce((most, line) => Math.max(most, line.price), 0), 0),
  nestedCount: () => orders.reduce((total, o) => total + o.lines.filter((line) => line.price > 2000).length, 0),
};
