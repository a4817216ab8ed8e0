/** Stable sorts of positions by numbers. */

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
        // By arithmetic, as a branch on which key is less would be mispredicted half of the time.
        const isRight = right === end ? 0 : left === middle ? 1 : +(keys[right] < keys[left]);
        const from = left + ((right - left) & -isRight);
        spareKeys[place] = keys[from];
        sparePositions[place] = positions[from];
        right += isRight;
        left += 1 - isRight;
      }
    }
    [keys, spareKeys, positions, sparePositions] = [spareKeys, keys, sparePositions, positions];
  }
  return positions;
}

/** The positions in the order of their keys, which stand at the same places. Both arrays are used up. */
export function sortByNumbers(keys: Float64Array, positions: Uint32Array): Uint32Array {
  return sortByCounting(keys, positions) ?? sortByMerging(keys, positions);
}
