const SIZE = 500;

/** The cost of entering a cell: from 1 to 9, with no pattern that a search could use. */
const costAt = (x, y) => 1 + ((Math.imul(Math.imul(x, 73_856_093) ^ Math.imul(y, 19_349_663), 0x85ebca6b) >>> 16) % 9);

export function neighbours([x, y]) {
  const steps = [];
  if (x > 0) steps.push([[x - 1, y], costAt(x - 1, y)]);
  if (y > 0) steps.push([[x, y - 1], costAt(x, y - 1)]);
  if (x < SIZE - 1) steps.push([[x + 1, y], costAt(x + 1, y)]);
  if (y < SIZE - 1) steps.push([[x, y + 1], costAt(x, y + 1)]);
  return steps;
}
