import _ from 'lodash';
import { customers, forecasts, grid, orders, payments, readings, steps, text } from '../../shop.mjs';

export const cases = {
  regionReport: () =>
    _(orders)
      .filter((o) => o.isPaid)
      .groupBy((o) => o.region)
      .map((group, region) => ({
        region,
        count: group.length,
        revenue: _.sumBy(group, (o) => o.total),
        mean: _.meanBy(group, (o) => o.total),
        largest: _.maxBy(group, (o) => o.total).total,
      }))
      .orderBy((row) => row.revenue, 'desc')
      .value(),
  customerReport: () =>
    _(orders)
      .groupBy((o) => o.customerId)
      .map((group, id) => ({
        id: Number(id),
        unpaid: _.filter(group, (o) => !o.isPaid).length,
        spent: _.sumBy(group, (o) => o.total),
        largest: _.maxBy(group, (o) => o.total).total,
      }))
      .sortBy((row) => row.id)
      .value(),
  topOrders() {
    const byId = _.keyBy(customers, (c) => c.id);
    return _(orders)
      .filter((o) => o.isPaid)
      .map((o) => ({ id: o.id, name: byId[o.customerId].name, total: o.total }))
      .orderBy((row) => row.total, 'desc')
      .take(10)
      .value();
  },
  bestSellers: () =>
    _(orders)
      .flatMap((o) => o.lines)
      .groupBy((line) => line.product)
      .map((lines, product) => ({
        product: Number(product),
        revenue: _.sumBy(lines, (line) => line.quantity * line.price),
      }))
      .orderBy((row) => row.revenue, 'desc')
      .take(10)
      .value(),
  wordCount: () =>
    _(text)
      .flatMap((line) => line.split(' '))
      .countBy()
      .toPairs()
      .orderBy([([, count]) => count, ([word]) => word], ['desc', 'asc'])
      .take(20)
      .value(),
  anyAndAll: () =>
    _(orders)
      .filter((o) => _.some(o.lines, (line) => line.quantity > 6))
      .filter((o) => _.every(o.lines, (line) => line.price > 500))
      .map((o) => o.id)
      .value(),
  gridSearch: () =>
    _(_.range(1, grid.length - 1))
      .flatMap((y) => _.map(_.range(1, grid[y].length - 1), (x) => ({ x, y })))
      .filter(({ x, y }) => _.every(steps, ([dx, dy]) => grid[y + dy][x + dx] < grid[y][x]))
      .value(),
  balance: () => _.reduce(payments, (balance, payment) => Math.max(0, balance + payment), 0),
  forecastError: () =>
    _(forecasts)
      .zipWith(readings, (forecast, reading) => Math.abs(forecast - reading))
      .filter((error) => error > 1)
      .size(),
  directory: () =>
    _(customers)
      .sortBy([(c) => c.surname, (c) => c.name])
      .map((c) => c.id)
      .value(),
  ranking: () =>
    _(orders)
      .orderBy([(o) => o.region, (o) => o.total], ['asc', 'desc'])
      .map((o) => o.id)
      .value(),
  largestOrder: () => _.maxBy(orders, (o) => o.total),
};
