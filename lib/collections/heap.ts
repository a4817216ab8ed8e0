import { push } from './limits';

/** A priority queue, as a binary heap. It gives tied items in no particular order. */
export class Heap<T> {
  private readonly items: T[] = [];

  constructor(
    private readonly method: string,
    private readonly isBefore: (a: T, b: T) => boolean,
  ) {}

  push(item: T): void {
    push(this.method, this.items, item);
    this.raise(item, this.items.length - 1);
  }

  /** Takes out the first item, if there is one. */
  shift(): T | undefined {
    const { items } = this;
    const first = items[0];
    const last = items.pop() as T;
    if (items.length > 0) {
      // The gap sinks all the way, as the last item mostly belongs near the bottom. That halves the comparisons.
      let gap = 0;
      for (let child; (child = 2 * gap + 1) < items.length; gap = child) {
        if (child + 1 < items.length && this.isBefore(items[child + 1], items[child])) child++;
        items[gap] = items[child];
      }
      this.raise(last, gap);
    }
    return first;
  }

  private raise(item: T, gap: number): void {
    const { items } = this;
    for (let parent; gap > 0 && this.isBefore(item, items[(parent = (gap - 1) >> 1)]); gap = parent)
      items[gap] = items[parent];
    items[gap] = item;
  }
}
