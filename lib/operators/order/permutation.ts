/** Sorting positions by keys that have been computed once. */
import { limits } from '../../collections/limits';
import type { Compare } from '../../values/order';

/** One `orderBy` or `thenBy`, with its key for each item. */
export interface Column {
  keys: unknown[];
  readonly compare: Compare;
  readonly byDefault: boolean;
  /** 1 for ascending, -1 for descending. */
  readonly sign: number;
}

const BLOCK = 8;

/** Sorts by counting, where the keys are integers that lie close together. Otherwise it gives nothing. */
function sortByCounting(keys: Float64Array, positions: Uint32Array): Uint32Array | undefined {
  const count = keys.length;
  let [least, most] = [Infinity, -Infinity];
  for (let place = 0; place < count; place++) {
    const key = keys[place];
    if ((key | 0) !== key) return undefined;
    if (key < least) least = key;
    if (key > most) most = key;
  }
  if (most - least > 4 * count) return undefined;
  const starts = new Uint32Array(most - least + 2);
  for (let place = 0; place < count; place++) starts[keys[place] - least + 1]++;
  for (let key = 1; key < starts.length; key++) starts[key] += starts[key - 1];
  const sorted = new Uint32Array(count);
  for (let place = 0; place < count; place++) sorted[starts[keys[place] - least]++] = positions[place];
  return sorted;
}

/** Sorts `order`, or all positions, by their values. */
function sortNumbers(values: number[], sign: number, order: Uint32Array | undefined): Uint32Array {
  const keys = new Float64Array(values.length);
  const positions = order ?? new Uint32Array(values.length);
  for (let place = 0; place < keys.length; place++) {
    if (!order) positions[place] = place;
    keys[place] = sign * values[positions[place]];
  }
  return sortByCounting(keys, positions) ?? sortByMerging(keys, positions);
}

/** A merge sort that moves keys and positions together, so that it reads memory in order and calls nothing. */
function sortByMerging(keys: Float64Array, positions: Uint32Array): Uint32Array {
  const count = keys.length;
  for (let next = 0; next < count; next++) {
    const key = keys[next];
    const position = positions[next];
    let place = next;
    for (; place % BLOCK > 0 && keys[place - 1] > key; place--) {
      keys[place] = keys[place - 1];
      positions[place] = positions[place - 1];
    }
    keys[place] = key;
    positions[place] = position;
  }
  let spareKeys: Float64Array = new Float64Array(count);
  let sparePositions: Uint32Array = new Uint32Array(count);
  for (let width = BLOCK; width < count; width *= 2) {
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(start + width, count);
      const end = Math.min(middle + width, count);
      for (let left = start, right = middle, place = start; place < end; place++) {
        const from = right === end || (left < middle && keys[left] <= keys[right]) ? left++ : right++;
        spareKeys[place] = keys[from];
        sparePositions[place] = positions[from];
      }
    }
    [keys, spareKeys, positions, sparePositions] = [spareKeys, keys, sparePositions, positions];
  }
  return positions;
}

const isOrdinaryNumber = (key: unknown): boolean => typeof key === 'number' && key === key;
const isString = (key: unknown): boolean => typeof key === 'string';

/** Numbers in the order of the strings, so that each distinct string is compared only with other distinct ones. */
function ranksOf(strings: string[]): number[] {
  const ranks = new Map<string, number>();
  for (const text of strings) ranks.set(text, 0);
  [...ranks.keys()].sort().forEach((text, rank) => ranks.set(text, rank));
  return strings.map((text) => ranks.get(text) as number);
}

function positionComparer({ keys, compare, byDefault, sign }: Column): (a: number, b: number) => number {
  if (byDefault && keys.every(isOrdinaryNumber)) {
    const numbers = keys as number[];
    return (a, b) => (numbers[a] < numbers[b] ? -sign : numbers[a] > numbers[b] ? sign : 0);
  }
  if (byDefault && keys.every(isString)) {
    const strings = keys as string[];
    return (a, b) => (strings[a] === strings[b] ? 0 : strings[a] < strings[b] ? -sign : sign);
  }
  return (a, b) => sign * compare(keys[a], keys[b]);
}

const isPlain = ({ keys, byDefault }: Column): boolean =>
  byDefault && (keys.every(isOrdinaryNumber) || (keys.length < limits.keys && keys.every(isString)));

/** The positions of the items, in stable sorted order. */
export function sortedPositions(columns: Column[]): Uint32Array | number[] {
  const [{ keys }] = columns;
  // Typed arrays cost more to make than a short sort does.
  if (keys.length > 64 && columns.every(isPlain)) {
    // Each sort is stable, so after that by the first key, its ties are in the order of the later ones.
    return columns.reduceRight(
      (positions, { keys, sign }) => {
        return sortNumbers(isString(keys[0]) ? ranksOf(keys as string[]) : (keys as number[]), sign, positions);
      },
      undefined as Uint32Array | undefined,
    ) as Uint32Array;
  }
  const comparers = columns.map(positionComparer);
  const byAll = (a: number, b: number): number => {
    let order = 0;
    for (let index = 0; order === 0 && index < comparers.length; index++) order = comparers[index](a, b);
    return order;
  };
  return keys.map((_, position) => position).sort(comparers.length === 1 ? comparers[0] : byAll);
}
