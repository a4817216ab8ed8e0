import { cities, generated, needle, numbers, numberSet, people, sparse } from '../../data.mjs';

export const cases = {
  sources() {
    let total = 0;
    for (let x = 0; x < 5000; x++) total += x & 7;
    for (let n = 0; n < 5000; n++) total += n & 3;
    return total;
  },
  filter() {
    let total = 0;
    let seen = 0;
    for (let i = 0; i < sparse.length; i++) if (sparse[i] != null && seen++ % 3 === 0) total += sparse[i];
    return total;
  },
  project() {
    let total = 0;
    for (let i = 0; i < numbers.length; i++) total += i ^ numbers[i];
    return total;
  },
  slice() {
    let total = 0;
    let i = 0;
    while (i < people.length && people[i].day < 100) i++;
    for (; i < people.length && people[i].day < 1200; i++) total += people[i].age;
    return total;
  },
  concat() {
    let total = 0;
    for (let i = 0; i < numbers.length; i++) total += numbers[i];
    for (let i = 0; i < numbers.length; i++) total += numbers[i];
    return total;
  },
  zip() {
    let total = 0;
    for (let i = 0; i < numbers.length; i++) total += numbers[i] * people[i].age;
    return total;
  },
  fill() {
    const filled = [];
    let last = null;
    for (let i = 0; i < sparse.length; i++) filled.push((last = sparse[i] ?? last));
    return filled;
  },
  order() {
    return people.slice().sort((a, b) => (a.city < b.city ? -1 : a.city > b.city ? 1 : a.age - b.age));
  },
  sets() {
    const seen = new Set(numberSet);
    const kept = [];
    for (let i = 0; i < numbers.length; i++) {
      if (seen.has(numbers[i])) continue;
      seen.add(numbers[i]);
      kept.push(numbers[i]);
    }
    return kept;
  },
  group() {
    const totals = new Map();
    for (const p of people) totals.set(p.city, (totals.get(p.city) ?? 0) + p.age);
    return [...totals];
  },
  runs() {
    const chunks = [];
    for (let i = 0; i < numbers.length; i += 8) chunks.push(numbers.slice(i, i + 8));
    return chunks;
  },
  groupJoin() {
    const byCity = new Map();
    for (const p of people) {
      const residents = byCity.get(p.cityId);
      if (residents === undefined) byCity.set(p.cityId, [p]);
      else residents.push(p);
    }
    const rows = [];
    for (const c of cities) rows.push({ name: c.name, size: byCity.get(c.id)?.length ?? 0 });
    return rows;
  },
  pick() {
    for (const p of people) if (p.id === 9990) return p;
  },
  test() {
    let all = true;
    for (let i = 0; all && i < people.length; i++) all = people[i].age < 90;
    let found = false;
    for (let i = 0; !found && i < numbers.length; i++) found = numbers[i] === -1;
    return [all, found];
  },
  reduce() {
    let least = people[0];
    for (const p of people) if (p.score < least.score) least = p;
    let total = 0;
    for (const p of people) total += p.age;
    return [least, total / people.length];
  },
  collect() {
    const byId = new Map();
    for (const p of people) byId.set(p.id, p);
    return byId.get(5000);
  },
  javascript() {
    let hash = 0;
    let index = 0;
    for (let i = 0; i < numbers.length; i++) if (numbers[i] > 100) hash = (hash * 31 + numbers[i] + index++) & 0xffff;
    return hash;
  },
  windows() {
    let total = 0;
    for (let i = 0; i < numbers.length; i++) total += Math.abs(numbers[i] - (i < 3 ? 0 : numbers[i - 3]));
    return total;
  },
  running() {
    const totals = [];
    let total = 0;
    for (const p of people) totals.push((total += p.age));
    return totals;
  },
  guards() {
    let total = 0;
    for (let i = 0; i < numbers.length; i++) {
      if (!(numbers[i] >= 0)) throw new RangeError('negative');
      total += numbers[i];
    }
    return total;
  },
  reshape() {
    const adults = [];
    const children = [];
    for (const p of people) (p.age >= 18 ? adults : children).push(p);
    return [adults, children];
  },
  find() {
    for (let i = 0; i + needle.length <= numbers.length; i++) {
      let j = 0;
      while (j < needle.length && numbers[i + j] === needle[j]) j++;
      if (j === needle.length) return i;
    }
    return -1;
  },
  count() {
    let count = 0;
    for (let i = 0; i < numbers.length; i++) if (numbers[i] > 500 && ++count === 4500) return true;
    return false;
  },
  combinatorics() {
    let total = 0;
    for (const a of cities) for (const b of cities) total += a.id ^ b.id;
    return total;
  },
  unbuffered() {
    const totals = [];
    for (let i = 0; i < numbers.length; i += 100) {
      let total = 0;
      for (let j = i; j < i + 100 && j < numbers.length; j++) total += numbers[j];
      totals.push(total);
    }
    return totals;
  },
  oneShot() {
    const kept = [];
    let total = 0;
    for (const x of generated()) {
      kept.push(x);
      total += x;
    }
    let most = kept[0];
    for (let i = 1; i < kept.length; i++) if (kept[i] > most) most = kept[i];
    return [total, most];
  },
  effects() {
    let odd = 0;
    let total = 0;
    for (let i = 0; i < numbers.length; i++) {
      odd += numbers[i] & 1;
      total += numbers[i];
    }
    return [odd, total];
  },
  summaries() {
    let years = 0;
    let best = -Infinity;
    let adults = 0;
    for (const p of people) {
      years += p.age;
      if (p.score > best) best = p.score;
      if (p.age >= 18) adults++;
    }
    return { years, best, adults };
  },
};
