/** Terminals that fill two arrays. */
import { push } from '../../collections/limits';
import { always, NONE, type Operator, terminal } from '../../engine/protocol';
import { itemAt } from '../../values/arrays';
import { type Callback, complaint } from '../../values/check';

type Sides = [unknown[], unknown[]];

function intoTwo<A extends unknown[]>(
  add: (sides: Sides, item: unknown, value: unknown) => void,
  callback?: number,
): Operator<A> {
  return terminal<A>({
    callback,
    simple: true,
    needsAll: always,
    stage() {
      const sides: Sides = [[], []];
      return { step: (item, value) => (add(sides, item, value), NONE), result: () => sides };
    },
  });
}

export const unzip = intoTwo<[]>((sides, pair) => {
  if (!Array.isArray(pair) || pair.length !== 2) throw new TypeError(complaint('unzip', 'each item', 'a pair', pair));
  push('unzip', sides[0], itemAt(pair, 0));
  push('unzip', sides[1], itemAt(pair, 1));
});

export const partition = intoTwo<[predicate: Callback]>(
  (sides, item, matches) => push('partition', sides[matches ? 0 : 1], item),
  0,
);
