/** The strict sources and recorded callbacks of world.ts, answering at once or late. No clock is involved. */
import { AsyncSeq } from '../../lib/async';
import { plain } from './values';
import { World } from './world';

/** How many turns of the microtask queue an answer takes, given its number. 0 is an answer that is no promise. */
export const timings = {
  'at once': () => 0,
  late: () => 2,
  mixed: (answer) => (Math.imul(answer + 1, 0x9e3779b1) >>> 28) % 4,
};

export class AsyncWorld extends World {
  #answers = 0;
  #timing;
  #overlaps = 0;
  #inProgress = 0;

  constructor(timing, failsAt?) {
    super(failsAt);
    this.#timing = timing;
  }

  /** `action()`, now or later. A run that does not wait for it leaves it in progress. */
  answer(action) {
    let turns = this.#timing(this.#answers++);
    if (this.#inProgress > 0) this.#overlaps++;
    if (turns === 0) return action();
    this.#inProgress++;
    return (async () => {
      while (turns-- > 0) await undefined;
      this.#inProgress--;
      return action();
    })();
  }

  /** A recorded callback that never gives a promise. */
  promptFn(action) {
    return super.fn(action);
  }

  fn(action) {
    const recorded = super.fn(action);
    return Object.defineProperty((...args) => this.answer(() => recorded(...args)), 'length', { value: action.length });
  }

  iterable(items, name?) {
    const iterable = super.iterable(items, name);
    return { [Symbol.asyncIterator]: () => this.#delayed(iterable[Symbol.iterator]()) };
  }

  iterator(items, name?) {
    return this.#delayed(super.iterator(items, name));
  }

  source(kind, items, name?) {
    if (kind !== 'generator') return super.source(kind, items, name);
    const iterable = this.iterable(items, name);
    return (async function* () {
      for await (const item of iterable) yield item;
    })();
  }

  /** Also fails if a pull, a call or a closing began before the last had ended, or has not ended yet. */
  verify() {
    super.verify();
    if (this.#overlaps + this.#inProgress > 0) throw new Error(`something was not awaited in: ${this.log.join(' | ')}`);
  }

  #delayed(iterator) {
    return { next: () => this.answer(iterator.next), return: () => this.answer(iterator.return) };
  }
}

/** `plain`, for a value that may be or hold an `AsyncSeq`. */
export async function plainAsync(value) {
  if (value instanceof AsyncSeq) value = await value.toArray();
  if (!Array.isArray(value)) return plain(value);
  const members = [];
  for (const member of value) members.push(await plainAsync(member));
  return members;
}
