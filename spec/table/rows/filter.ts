import { fail, isEven, mod3, none, operator, same } from '../row';
import { evenSum } from '../common';

const numbers = (xs) => xs.filter((x) => x !== undefined);
const badTypes = () => [['int'], [null], [() => 1]];
const changes = (xs, classOf) => xs.filter((x, index) => index === 0 || classOf(x) !== classOf(xs[index - 1]));

export const rows = [
  operator(
    'where',
    (t) => [t.fn(evenSum)],
    (xs) => xs.filter(evenSum),
  ),
  operator('ofType', () => ['number'], numbers, { bad: () => [[], ...badTypes()] }),
  operator('ofType', () => [Number], numbers),
  operator('cast', none, same),
  operator(
    'cast',
    () => ['number'],
    (xs) => (xs.includes(undefined) ? fail('TypeError') : xs),
    { bad: badTypes },
  ),
  operator('whereNotNull', none, (xs) => xs.filter((x) => x !== undefined)),
  operator(
    'compress',
    (t) => [t.source(t.ys)],
    (xs, t) => xs.filter((_, index) => t.ys[index]),
  ),
  operator(
    'takeEvery',
    (t) => [t.k + 1],
    (xs, t) => xs.filter((_, index) => index % (t.k + 1) === 0),
    { bad: () => [[0], [1.5], []] },
  ),
  operator('distinctUntilChanged', none, (xs) => changes(xs, same)),
  operator(
    'distinctUntilChanged',
    (t) => [t.eq],
    (xs) => changes(xs, mod3),
  ),
  operator(
    'distinctUntilChanged',
    (t) => [t.fn(isEven)],
    (xs) => changes(xs, isEven),
  ),
  operator(
    'distinctUntilChanged',
    (t) => [t.fn(same), t.eq],
    (xs) => changes(xs, mod3),
  ),
];
