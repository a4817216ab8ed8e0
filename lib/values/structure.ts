/** How an equality sees a value. Equality and hashing both go by this, so they cannot disagree. */
import { isDate, isPlainObject } from './kinds';
import { AS_SORT_KEY } from './order';
import { temporalType } from './temporal';

export const BY_IDENTITY = 0;
export const BY_METHODS = 1;
export const TUPLE = 2;
export const RECORD = 3;
export const DATE = 4;
export const TEMPORAL = 5;
/** By class and own fields. */
export const INSTANCE = 6;
// Only `Equality.structural` sees the rest.
export const BY_EQUALS = 7;
export const TYPED_ARRAY = 8;
export const UNORDERED = 9;
export const ADDRESS = 10;

/** Where a `ValueObject` has the `equals` of its base class. Every copy of the library knows this symbol. */
export const FIELD_EQUALS = Symbol.for('seqline.fieldEquals');

export interface Equatable {
  equals(other: unknown): unknown;
  hashCode(): unknown;
  [FIELD_EQUALS]?: unknown;
}

export function tagOf(value: object): unknown {
  return (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
}

function hasField(value: object): boolean {
  for (const key in value) if (Object.hasOwn(value, key)) return true;
  return false;
}

/** Only the text of a class tells whether it has `#` fields. */
function hasPrivateNames(type: unknown): boolean {
  return typeof type === 'function' && (/\.#/.test(`${type}`) || hasPrivateNames(Object.getPrototypeOf(type)));
}

export function structureOf(value: object, structural?: boolean): number {
  if (Array.isArray(value) && typeof (value as Partial<Equatable>).equals !== 'function') return TUPLE;
  const { equals, hashCode } = value as Partial<Equatable>;
  if (typeof equals === 'function' && typeof hashCode === 'function') {
    if (equals !== (value as Equatable)[FIELD_EQUALS]) return BY_METHODS;
    return hasField(value) || !hasPrivateNames(value.constructor) ? INSTANCE : BY_IDENTITY;
  }
  if (Array.isArray(value)) return TUPLE;
  if (isPlainObject(value)) return RECORD;
  if (isDate(value)) return DATE;
  if (typeof equals === 'function' && temporalType(value)) return TEMPORAL;
  return structural ? structureOfInstance(value, equals) : BY_IDENTITY;
}

function structureOfInstance(value: object, equals: unknown): number {
  if (ArrayBuffer.isView(value) && 'length' in value) return TYPED_ARRAY;
  if (typeof equals === 'function') return BY_EQUALS;
  const tag = tagOf(value);
  if (tag === 'Set' || tag === 'Map') return UNORDERED;
  if (tag === 'URL') return ADDRESS;
  // The fields of an error leave out its message, and those of a `Seq` are not its items.
  return hasField(value) && !('stack' in value && 'message' in value) && !(AS_SORT_KEY in value)
    ? INSTANCE
    : BY_IDENTITY;
}
