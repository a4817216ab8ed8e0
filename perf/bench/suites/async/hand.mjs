import { source, tripleLater } from './work.mjs';

async function asyncSum() {
  let total = 0;
  for await (const x of source()) {
    if (x % 2 !== 0) continue;
    const tripled = x * 3;
    if (tripled > 300) total += tripled;
  }
  return total;
}

async function asyncSelect() {
  let total = 0;
  for await (const x of source()) {
    if (x % 2 !== 0) continue;
    const tripled = await tripleLater(x);
    if (tripled > 300) total += tripled;
  }
  return total;
}

export const cases = { asyncSum, asyncLoop: asyncSum, asyncSelect };
