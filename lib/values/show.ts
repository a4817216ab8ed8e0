import { attempt, hasMethod, isDate, isObject, isPlainObject } from './kinds';

const MEMBERS = 4;
const CHARACTERS = 60;

function shorten(text: string): string {
  return text.length > CHARACTERS ? `${text.slice(0, CHARACTERS)}…` : text;
}

/** How much of a value to show. */
export interface Detail {
  depth: number;
  members: number;
  /** The text for an object that has one of its own. */
  special?(value: object, depth: number): string | undefined;
}

/** The members of an array, without brackets. One more member takes no more room than a note that it is left out. */
export function list<T>(members: readonly T[], text: (member: T) => string, limit = MEMBERS): string {
  const shown = Array.from(members.length > limit + 1 ? members.slice(0, limit) : members, (member) => text(member));
  if (shown.length < members.length) shown.push(`… ${members.length - shown.length} more`);
  return shown.join(', ');
}

/** A sparse array as long as a native collection, with as many of its items as can be shown. */
function firstItems(collection: ArrayBufferView | Set<unknown> | Map<unknown, unknown>, count: number): unknown[] {
  const { size, length = size ?? 0 } = collection as { size?: number; length?: number };
  const items: unknown[] = [];
  const name = collection instanceof Map ? 'entries' : 'values';
  const { prototype } = collection instanceof Map ? Map : collection instanceof Set ? Set : Array;
  // The native method, since a subclass may have an iterator that is good for one run. It refuses a proxy.
  const all = attempt(() => (prototype as Set<unknown>)[name].call(collection)) ?? (collection as Set<unknown>)[name]();
  for (const item of all) if (items.push(item) > count) break;
  return Object.assign(items, { length });
}

function kindOf(value: object): string {
  const tag: unknown = attempt(() => Reflect.get(value, Symbol.toStringTag));
  return isPlainObject(value) ? '' : `${typeof tag === 'string' ? tag : value.constructor?.name} `;
}

/** The text of an instance that stands for one value, such as a date or a decimal, whose fields would say little. */
function ownText(value: object): string | undefined {
  if (Symbol.iterator in value) return undefined;
  const primitive: unknown = attempt(() => value.valueOf());
  const isOpaque = Object.keys(value).length === 0;
  if (!isOpaque && primitive === value && !hasMethod(value, 'comparedTo') && !hasMethod(value.constructor, 'compare'))
    return undefined;
  const text = `${value}`;
  if (!text.startsWith('[object ')) return shorten(text);
  return isOpaque && typeof primitive === 'number' ? `${primitive}` : undefined;
}

function showObject(value: object, detail: Detail): string {
  if (typeof value === 'function') {
    const text = Function.prototype.toString.call(value).replace(/\s+/g, ' ');
    return `${(/^(class|function)\b/.test(text) && value.name) || shorten(text)}`;
  }
  const { depth, members } = detail;
  const inner = (member: unknown): string => show(member, { ...detail, depth: depth - 1 });
  if (Array.isArray(value)) return `[${depth > 0 ? list(value, inner, members) : '…'}]`;
  if (isDate(value)) return `${value.toJSON() ?? 'Invalid Date'}`;
  const special = detail.special?.(value, depth);
  if (special !== undefined) return special;
  const kind = kindOf(value);
  if (ArrayBuffer.isView(value) || value instanceof Set || value instanceof Map)
    return `${kind}${show(firstItems(value, members), detail)}`;
  const own = kind && attempt(() => ownText(value));
  if (own && own !== kind.trim()) return own.startsWith(kind.trim()) ? own : kind + own;
  const property = (key: string): string => {
    const { get, value: member } = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
    return `${key}: ${get ? '[Getter]' : inner(member)}`;
  };
  const text = depth > 0 ? list(Object.keys(value), property, members) : '…';
  return `${kind}${text ? `{ ${text} }` : '{}'}`;
}

/**
 * A short text for any value. It calls no getter of its own members, and opens only native collections. It never throws,
 * since that would replace the error which the text is for.
 */
export function show(value: unknown, detail: Detail = { depth: 2, members: MEMBERS }): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  if (typeof value === 'bigint') return `${value}n`;
  if (!isObject(value) && typeof value !== 'function') return String(value);
  return attempt(() => showObject(value, detail)) ?? `${attempt(() => kindOf(value)) ?? ''}[unreadable]`;
}
