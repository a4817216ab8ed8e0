import { customers, forecasts, grid, orders, payments, readings, steps, text } from '../../shop.mjs';

/** `Map.groupBy`, which Node 20 lacks, as an array of entries. */
function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group === undefined) groups.set(key, [item]);
    else group.push(item);
  }
  return [...groups];
}

// By code unit, as the libraries compare. `localeCompare` would be a different job.
const compareText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const range = (start, length) => Array.from({ length }, (_, index) => start + index);

export const cases = {
  regionReport: () =>
    groupBy(
      orders.filter((o) => o.isPaid),
      (o) => o.region,
    )
      .map(([region, group]) => {
        const revenue = group.reduce((sum, o) => sum + o.total, 0);
        const largest = group.reduce((most, o) => Math.max(most, o.total), 0);
        return { region, count: group.length, revenue, mean: revenue / group.length, largest };
      })
      .sort((a, b) => b.revenue - a.revenue),
  customerReport: () =>
    groupBy(orders, (o) => o.customerId)
      .map(([id, group]) => ({
        id,
        unpaid: group.filter((o) => !o.isPaid).length,
        spent: group.reduce((sum, o) => sum + o.total, 0),
        largest: group.reduce((most, o) => Math.max(most, o.total), 0),
      }))
      .sort((a, b) => a.id - b.id),
  topOrders() {
    const byId = new Map(customers.map((c) => [c.id, c]));
    return orders
      .filter((o) => o.isPaid)
      .map((o) => ({ id: o.id, name: byId.get(o.customerId).name, total: o.total }))
      .sort((a, b) => b.total - a.total)
      .slice(0, 10);
  },
  bestSellers: () =>
    groupBy(
      orders.flatMap((o) => o.lines),
      (line) => line.product,
    )
      .map(([product, lines]) => ({
        product,
        revenue: lines.reduce((sum, line) => sum + line.quantity * line.price, 0),
      }))
      .sort((a, b) => b.revenue - a.revenue)
      .slice(0, 10),
  wordCount() {
    const counts = text
      .flatMap((line) => line.split(' '))
      .reduce((counts, word) => counts.set(word, (counts.get(word) ?? 0) + 1), new Map());
    return [...counts].sort((a, b) => b[1] - a[1] || compareText(a[0], b[0])).slice(0, 20);
  },
  anyAndAll: () =>
    orders
      .filter((o) => o.lines.some((line) => line.quantity > 6))
      .filter((o) => o.lines.every((line) => line.price > 500))
      .map((o) => o.id),
  gridSearch: () =>
    range(1, grid.length - 2)
      .flatMap((y) => range(1, grid[y].length - 2).map((x) => ({ x, y })))
      .filter(({ x, y }) => steps.every(([dx, dy]) => grid[y + dy][x + dx] < grid[y][x])),
  balance: () => payments.reduce((balance, payment) => Math.max(0, balance + payment), 0),
  forecastError: () =>
    forecasts.map((forecast, index) => Math.abs(forecast - readings[index])).filter((error) => error > 1).length,
  directory: () =>
    customers.toSorted((a, b) => compareText(a.surname, b.surname) || compareText(a.name, b.name)).map((c) => c.id),
  ranking: () => orders.toSorted((a, b) => compareText(a.region, b.region) || b.total - a.total).map((o) => o.id),
  largestOrder: () => orders.reduce((best, o) => (o.total > best.total ? o : best)),
};
