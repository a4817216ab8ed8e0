/** Small tools for promises. */

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    ((typeof value === 'object' && value !== null) || typeof value === 'function') &&
    typeof (value as Partial<PromiseLike<unknown>>).then === 'function'
  );
}

/** A promise of any realm. Other thenables, such as query builders, may start their work when `then` is called. */
export function isPromise(value: unknown): value is Promise<unknown> {
  return isThenable(value) && (value as Promise<unknown>)[Symbol.toStringTag] === 'Promise';
}

export const ignore = (): void => undefined;

/** Keeps a promise that nobody may come to wait for from raising `unhandledRejection`. */
export function markHandled(value: unknown): void {
  if (isPromise(value)) value.then(undefined, ignore);
}

/** The same for the items of an array or a `Set`, as a later one may reject while an earlier one is awaited. */
export function markItemsHandled(source: unknown): void {
  if (Array.isArray(source)) Array.prototype.forEach.call(source, markHandled);
  else if (source instanceof Set) source.forEach(markHandled);
}

/** Starts `action`, and neither waits for it nor hears of its failure. */
export function detach(action: () => unknown): void {
  new Promise((resolve) => resolve(action())).catch(ignore);
}
