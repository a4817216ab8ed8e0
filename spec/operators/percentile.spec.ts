import { Seq } from '../../lib';
import { failureOf, thrown } from '../support/values';

const { MAX_VALUE, MIN_VALUE } = Number;

it.each([
  [[10, 9, 100], 50, 10],
  [[15, 20, 35, 40, 50], 40, 29],
  [[0, 1000], 12.5, 125],
  [[7], 33, 7],
  [[4n, null, 1n], 50, 2.5],
  [[1, NaN, 2], 0, NaN],
  [[1, 2, Infinity], 50, 2],
  [[1, 2, Infinity], 75, Infinity],
  [[-Infinity, 1], 99, -Infinity],
  [[-Infinity, 1], 100, 1],
  [[Infinity, Infinity], 30, Infinity],
  [[-Infinity, Infinity], 0, -Infinity],
  [[-Infinity, Infinity], 50, NaN],
  [[MAX_VALUE, MAX_VALUE], 50, MAX_VALUE],
  [[2 ** 1023, 1.5 * 2 ** 1023], 50, 1.25 * 2 ** 1023],
  [[-MAX_VALUE, MAX_VALUE], 50, 0],
  [[MIN_VALUE, MIN_VALUE], 50, MIN_VALUE],
])('of %p, percentile %p is %p', (values, percent, expected) => {
  expect(Seq.from(Object.freeze(values)).percentile(percent)).toBe(expected);
  if (percent === 50) expect(Seq.from(values).median()).toBe(expected);
});

it('gives the value itself at a whole position', () => {
  for (let percent = 0; percent <= 100; percent++) expect(Seq.range(0, 101).percentile(percent)).toBe(percent);
});

it('leaves a typed array as it is', () => {
  const values = Float64Array.of(3, 1, 2);
  expect([Seq.from(values).median(), ...values]).toEqual([2, 3, 1, 2]);
});

it.each([[[]], [[null, undefined]], [['1']], [[1, 2n]], [[1n, 2]], [[NaN, {}]]])(
  'fails on %p as average does',
  (values) => {
    const failure = (name, ...args) => String(thrown(() => Seq.from(values)[name](...args))).replace(name, '');
    expect([failure('median'), failure('percentile', 10)]).toEqual([failure('average'), failure('average')]);
  },
);

it('refuses an endless input', () => {
  expect(failureOf(() => Seq.repeat(1).median())).toBe('ENDLESS');
});
