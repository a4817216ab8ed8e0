import { customers, forecasts, grid, orders, payments, readings, steps, text } from '../../shop.mjs';
import { Seq } from '../../subject.mjs';

export const cases = {
  regionReport: () =>
    Seq.from(orders)
      .where((o) => o.isPaid)
      .groupBy((o) => o.region)
      .select((g) => ({
        region: g.key,
        count: g.count(),
        revenue: g.sum((o) => o.total),
        mean: g.average((o) => o.total),
        largest: g.max((o) => o.total),
      }))
      .orderByDescending((row) => row.revenue)
      .toArray(),
  customerReport: () =>
    Seq.from(orders)
      .groupBy((o) => o.customerId)
      .select((g) => ({
        id: g.key,
        unpaid: g.count((o) => !o.isPaid),
        spent: g.sum((o) => o.total),
        largest: g.max((o) => o.total),
      }))
      .orderBy((row) => row.id)
      .toArray(),
  topOrders: () =>
    Seq.from(orders)
      .where((o) => o.isPaid)
      .join(
        customers,
        (o) => o.customerId,
        (c) => c.id,
        (o, c) => ({ id: o.id, name: c.name, total: o.total }),
      )
      .orderByDescending((row) => row.total)
      .take(10)
      .toArray(),
  bestSellers: () =>
    Seq.from(orders)
      .selectMany((o) => o.lines)
      .groupBy((line) => line.product)
      .select((g) => ({ product: g.key, revenue: g.sum((line) => line.quantity * line.price) }))
      .orderByDescending((row) => row.revenue)
      .take(10)
      .toArray(),
  wordCount: () =>
    Seq.from(text)
      .selectMany((line) => line.split(' '))
      .countBy((word) => word)
      .orderByDescending(([, count]) => count)
      .thenBy(([word]) => word)
      .take(20)
      .toArray(),
  anyAndAll: () =>
    Seq.from(orders)
      .where((o) => Seq.from(o.lines).any((line) => line.quantity > 6))
      .where((o) => Seq.from(o.lines).all((line) => line.price > 500))
      .select((o) => o.id)
      .toArray(),
  gridSearch: () =>
    Seq.range(1, grid.length - 2)
      .selectMany((y) => Seq.range(1, grid[y].length - 2).select((x) => ({ x, y })))
      .where(({ x, y }) => Seq.from(steps).all(([dx, dy]) => grid[y + dy][x + dx] < grid[y][x]))
      .toArray(),
  balance: () => Seq.from(payments).aggregate(0, (balance, payment) => Math.max(0, balance + payment)),
  forecastError: () =>
    Seq.from(forecasts)
      .zip(readings, (forecast, reading) => Math.abs(forecast - reading))
      .count((error) => error > 1),
  directory: () =>
    Seq.from(customers)
      .orderBy((c) => c.surname)
      .thenBy((c) => c.name)
      .select((c) => c.id)
      .toArray(),
  ranking: () =>
    Seq.from(orders)
      .orderBy((o) => o.region)
      .thenByDescending((o) => o.total)
      .select((o) => o.id)
      .toArray(),
  largestOrder: () => Seq.from(orders).maxBy((o) => o.total),
};
