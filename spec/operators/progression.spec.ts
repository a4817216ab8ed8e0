import fc from 'fast-check';
import { Seq } from '../../lib';

const settings = { seed: 9, numRuns: 1000 };
const { MAX_SAFE_INTEGER, MAX_VALUE } = Number;
const near = (...centres) =>
  fc
    .tuple(fc.constantFrom(...centres), fc.constantFrom(1, -1), fc.integer({ min: -50, max: 50 }))
    .map(([centre, sign, offset]) => centre * sign + offset);
const integers = fc.oneof(near(0, 1e6, 1.7e15, 2 ** 52, MAX_SAFE_INTEGER, 1e21, 1e308, MAX_VALUE), fc.maxSafeInteger());
const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
const towards = (start, end, size) => (end < start ? -1 : 1) * Math.abs(size);

it.each([
  [
    [1.7e15, 1.7e15 + 1999999, 1e6],
    [1.7e15, 1.7e15 + 1e6],
  ],
  [
    [-1e308, 1e308, 1e308],
    [-1e308, 0, 1e308],
  ],
  [
    [MAX_VALUE, -MAX_VALUE, -MAX_VALUE],
    [MAX_VALUE, 0, -MAX_VALUE],
  ],
  [
    [0, 0.3, 0.1],
    [0, 0.1, 0.2, 0.3],
  ],
  [
    [0, 0.3 / 0.1],
    [0, 1, 2],
  ],
  [
    [1.7e15, 1.7e15 + 1999999.75, 1e6 + 0.5],
    [1.7e15, 1.7e15 + 1e6 + 0.5],
  ],
])('sequence%j gives %j', (args, items) => {
  expect(Seq.sequence(...args).toArray()).toEqual(items);
});

it('takes quarter steps from a large start', () => {
  expect(
    Seq.infiniteSequence(1.7e15, 0.25)
      .take(4)
      .select((x) => x - 1.7e15)
      .toArray(),
  ).toEqual([0, 0.25, 0.5, 0.75]);
});

it('is exact with integers, and finds its count and any item without stepping', () => {
  fc.assert(
    fc.property(integers, integers, integers.filter(Boolean), fc.maxSafeNat(), (start, end, size, position) => {
      const step = towards(start, end, size);
      const exact = (index) => Number(BigInt(start) + index * BigInt(step));
      const count = (BigInt(end) - BigInt(start)) / BigInt(step) + 1n;
      const index = BigInt(position) % count;
      expect(Seq.infiniteSequence(start, step).elementAt(position)).toBe(exact(BigInt(position)));
      const sequence = Seq.sequence(start, end, step);
      expect(sequence.elementAt(Number(index))).toBe(exact(index));
      if (count > MAX_SAFE_INTEGER) return;
      expect([sequence.count(), sequence.last()]).toEqual([Number(count), exact(count - 1n)]);
    }),
    settings,
  );
});

it('gives the number nearest to each exact item, for decimal and binary fractions', () => {
  const steps = fc.tuple(fc.integer({ min: -999, max: 999 }).filter(Boolean), fc.constantFrom(2, 4, 8, 10, 100, 1000));
  fc.assert(
    fc.property(near(0, 1e9, 1e13, 1.7e15, 2 ** 53), steps, fc.nat(), (start, [numerator, denominator], index) => {
      const thousandths = BigInt(start) * 1000n + BigInt(index) * BigInt((numerator * 1000) / denominator);
      expect(Seq.infiniteSequence(start, numerator / denominator).elementAt(index)).toBe(Number(`${thousandths}e-3`));
    }),
    settings,
  );
});

it('starts at its start, and never steps backwards or passes its end', () => {
  const starts = fc.oneof(
    doubles,
    integers,
    near(0, 1e12, 1e15, 2 ** 53).map((x) => x / 100),
  );
  const sizes = fc.oneof(doubles, fc.constantFrom(0.1, 0.25, 0.001, 1 / 3, 1e-13, 1, 1e6, 1e307));
  fc.assert(
    fc.property(starts, sizes, fc.double({ min: -40, max: 40, noNaN: true }), (start, size, steps) => {
      const end = start + size * steps;
      fc.pre(Number.isFinite(end) && size !== 0);
      const step = towards(start, end, size);
      const items = Seq.sequence(start, end, step).toArray();
      expect(items[0] + 0).toBe(start + 0);
      const rising = [...items, end].map((x) => x * Math.sign(step));
      expect(rising.filter((x, index) => !(x >= (rising[index - 1] ?? x)))).toEqual([]);
    }),
    { ...settings, numRuns: 3000 },
  );
});
