/** The source and the callbacks that all contenders share, and their warm-up. */
import { numbers } from '../../data.mjs';

export async function* source() {
  for (let index = 0; index < numbers.length; index++) yield numbers[index];
}

export const isEven = (x) => x % 2 === 0;
export const triple = (x) => x * 3;
export const tripleLater = async (x) => x * 3;
export const isLarge = (x) => x > 300;
export const add = (total, x) => total + x;

export async function sumByLoop(items) {
  let total = 0;
  for await (const item of items) total += item;
  return total;
}

/** Unlike a sum, it depends on the order. */
export async function hashByLoop(items) {
  let hash = 0;
  for await (const item of items) hash = (hash * 31 + item) | 0;
  return hash;
}

/**
 * The three rows of chains for a library, after 100 other chains, for the reason given in ../../warm-up.mjs.
 * `chain(items, filter, map, filter, isMapAsync)` builds one, and `sum(chain)` ends it in the library's own way.
 */
export async function chainCases(chain, sum) {
  for (let serial = 0; serial < 100; serial++) {
    const isAsync = serial % 3 === 0;
    const make = [(x) => x, (x) => `${x}`, (x) => [x]][(serial % 7) % 3];
    const items = (async function* () {
      for (let index = 0; index < 100; index++) yield make(index);
    })();
    const [first, map, second] = [
      `x => x != ${serial}`,
      `${isAsync ? 'async ' : ''}x => x / ${serial + 1}`,
      `x => x < ${serial}`,
    ].map((text) => new Function(`return ${text}`)());
    await (serial % 2 ? sum : sumByLoop)(chain(items, first, map, second, isAsync));
  }
  // Each is an async function, which is how the sampler knows to wait for it.
  return {
    asyncSum: async () => sum(chain(source(), isEven, triple, isLarge, false)),
    asyncLoop: async () => sumByLoop(chain(source(), isEven, triple, isLarge, false)),
    asyncSelect: async () => sum(chain(source(), isEven, tripleLater, isLarge, true)),
  };
}
