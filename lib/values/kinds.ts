/** Tests for the kinds of object that compare by value. All of them accept objects from another realm. */

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isPlainObject(value: object): value is Record<PropertyKey, unknown> {
  const prototype: object | null = Object.getPrototypeOf(value);
  return (
    prototype === Object.prototype ||
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf'))
  );
}

export function isDate(value: object): value is Date {
  return value instanceof Object ? value instanceof Date : Object.prototype.toString.call(value) === '[object Date]';
}

/** Whether `value` has a method of that name. */
export function hasMethod<K extends PropertyKey>(
  value: unknown,
  name: K,
): value is Record<K, (...args: unknown[]) => unknown> {
  return typeof (value as Partial<Record<K, unknown>> | null | undefined)?.[name] === 'function';
}

/** What `read` gives, or nothing if it throws. */
export function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
