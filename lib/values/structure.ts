/** How the default equality sees a value. Equality and hashing both go by this, so they cannot disagree. */
import { isDate, isPlainObject } from './kinds';
import { temporalType } from './temporal';

export const BY_IDENTITY = 0;
export const BY_METHODS = 1;
export const TUPLE = 2;
export const RECORD = 3;
export const DATE = 4;
export const TEMPORAL = 5;

export interface Equatable {
  equals(other: unknown): unknown;
  hashCode(): unknown;
}

export function structureOf(value: object): number {
  if (Array.isArray(value) && typeof (value as Partial<Equatable>).equals !== 'function') return TUPLE;
  const { equals, hashCode } = value as Partial<Equatable>;
  if (typeof equals === 'function' && typeof hashCode === 'function') return BY_METHODS;
  if (Array.isArray(value)) return TUPLE;
  if (isPlainObject(value)) return RECORD;
  if (isDate(value)) return DATE;
  return typeof equals === 'function' && temporalType(value) ? TEMPORAL : BY_IDENTITY;
}
