/**
 * The value behind Vue's proxies, which have neither its private fields nor its native storage. Any other value stays as
 * it is. Vue runs the methods of a native `Set` or `Map` on the collection itself, so only the others need this.
 */
export function unwrapped<T>(value: T): T {
  const raw = (value as { __v_raw?: T } | undefined)?.__v_raw;
  return raw ? unwrapped(raw) : value;
}
