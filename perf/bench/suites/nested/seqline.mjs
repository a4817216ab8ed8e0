import { orders } from '../../shop.mjs';
import { Seq } from '../../subject.mjs';

export const cases = {
  nestedAny: () => Seq.from(orders).count((o) => Seq.from(o.lines).any((line) => line.quantity > 6)),
  nestedSum: () => Seq.from(orders).sum((o) => Seq.from(o.lines).sum((line) => line.quantity)),
  nestedMax: () => Seq.from(orders).sum((o) => Seq.from(o.lines).max((line) => line.price)),
  nestedCount: () =>
    Seq.from(orders).sum((o) =>
      Seq.from(o.lines)
        .where((line) => line.price > 2000)
        .count(),
    ),
};
