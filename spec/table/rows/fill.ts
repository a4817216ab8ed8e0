import { isEven, none, operator } from '../row';
import { negativeOrFraction, upTo } from '../common';

const lacking = (xs, width) => upTo(Math.max(width - xs.length, 0));

const forward = (xs, isMissing) =>
  xs.map((x, index) => {
    const present = xs.slice(0, index + 1).filter((x) => !isMissing(x));
    return present.length ? present.at(-1) : x;
  });

const backward = (xs, isMissing) => forward(xs.reverse(), isMissing).reverse();
const isUndefined = (x) => x === undefined;

export const rows = [
  operator(
    'pad',
    (t) => [t.k * 2],
    (xs, t) => [...xs, ...lacking(xs, t.k * 2).map(() => undefined)],
    negativeOrFraction,
  ),
  operator(
    'pad',
    (t) => [t.k * 2, t.j],
    (xs, t) => [...xs, ...lacking(xs, t.k * 2).map(() => t.j)],
    { free: [1] },
  ),
  operator(
    'pad',
    (t) => [t.k * 4, t.fn((index) => index)],
    (xs, t) => [...xs, ...upTo(t.k * 4).slice(xs.length)],
    { free: [1] },
  ),
  operator(
    'padStart',
    (t) => [t.k * 2],
    (xs, t) => [...lacking(xs, t.k * 2).map(() => undefined), ...xs],
    negativeOrFraction,
  ),
  operator(
    'padStart',
    (t) => [t.k * 2, t.j],
    (xs, t) => [...lacking(xs, t.k * 2).map(() => t.j), ...xs],
    { free: [1] },
  ),
  operator(
    'padStart',
    (t) => [t.k * 4, t.fn((index) => index)],
    (xs, t) => [...lacking(xs, t.k * 4), ...xs],
    { free: [1] },
  ),
  operator('fillForward', none, (xs) => forward(xs, isUndefined)),
  operator(
    'fillForward',
    (t) => [t.fn(isEven)],
    (xs) => forward(xs, isEven),
  ),
  operator('fillBackward', none, (xs) => backward(xs, isUndefined)),
  operator(
    'fillBackward',
    (t) => [t.fn(isEven)],
    (xs) => backward(xs, isEven),
  ),
];
