/**
 * Hashing for the default and the structural equality.
 *
 * A value may be cyclic or huge, so a hash looks at only part of it, and `effort` says how much: at 0 its own members,
 * and with each step four times as many members and levels. A table starts at 0 and raises the effort only for keys
 * that collide, so a key costs about what it takes to tell it from the others.
 */
import { itemAt } from './arrays';
import { sharedByEquals } from './foreign';
import { isObject } from './kinds';
import {
  ADDRESS,
  BY_EQUALS,
  BY_METHODS,
  DATE,
  type Equatable,
  INSTANCE,
  RECORD,
  structureOf,
  TEMPORAL,
  TUPLE,
  TYPED_ARRAY,
  UNORDERED,
} from './structure';
import { temporalDigits } from './temporal';

export const MAX_EFFORT = 7;

const SEED = (Math.random() * 2 ** 32) | 0;
const float = new Float64Array(1);
const floatHalves = new Int32Array(float.buffer);
const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function mix(hash: number, value: number): number {
  hash = Math.imul(hash ^ value, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

function hashText(hash: number, text: string): number {
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(((hash << 13) | (hash >>> 19)) ^ text.charCodeAt(index), 0x9e3779b1);
  }
  return mix(hash, ~text.length);
}

/** Mixes a value into `hash` as `SameValueZero` sees it. */
function hashAtom(hash: number, value: unknown): number {
  if (typeof value === 'number') {
    if ((value | 0) === value) return mix(hash, value);
    if (value === value) {
      float[0] = value;
      return mix(mix(hash, floatHalves[0]), floatHalves[1]);
    }
  }
  if (typeof value === 'string') return hashText(hash, value);
  if (!isObject(value) && typeof value !== 'function') return hashText(~hash, String(value));
  let identity = identities.get(value);
  if (identity === undefined) identities.set(value, (identity = ++lastIdentity));
  return mix(~hash, identity);
}

/** Mixes in a member, unless it has members: that goes on `below`, with the hash of the path to it and its structure. */
function hashMember(path: number, value: unknown, below: unknown[], structural?: boolean): number {
  if (!isObject(value)) return hashAtom(path, value);
  const structure = structureOf(value, structural);
  if (structure === INSTANCE) path = hashAtom(path, Object.getPrototypeOf(value));
  switch (structure) {
    case TUPLE:
    case RECORD:
    case INSTANCE:
    case TYPED_ARRAY:
    case UNORDERED:
      below.push(value, path, structure);
      return path;
    case DATE:
      return hashAtom(path, (value as Date).getTime());
    case TEMPORAL:
      return hashText(path, temporalDigits(value));
    case BY_METHODS:
      return hashAtom(path, (value as Equatable).hashCode());
    case BY_EQUALS:
      return hashAtom(path, sharedByEquals(value));
    case ADDRESS:
      return hashText(path, `${value}`);
    default:
      return hashAtom(path, value);
  }
}

/**
 * The sum of a hash for each member with its path. A level counts whole or not at all, so neither the order of a
 * record's keys nor the sharing of parts can change the result.
 */
export function hash(value: unknown, effort: number, structural?: boolean, placing?: boolean): number {
  const width = 64 << (2 * effort);
  let budget = 4 * width;
  let level: unknown[] = [];
  let total = hashMember(SEED, value, level, structural);
  for (let depth = 1 << (2 * effort); depth > 0 && level.length > 0; depth--) {
    const below: unknown[] = [];
    let sum = total;
    for (let at = 0; at < level.length; at += 3) {
      const node = level[at] as Record<string | number, unknown>;
      const structure = level[at + 2];
      const keys = structure === RECORD || structure === INSTANCE ? Object.keys(node) : undefined;
      const count = (structure === UNORDERED ? node.size : (keys ?? node).length) as number;
      const path = mix(level[at + 1] as number, keys ? ~count : count);
      sum = (sum + path) | 0;
      if (count > width) continue;
      if ((budget -= count) < 0) return total >> 1;
      if (structure === UNORDERED) {
        for (const member of node as unknown as Set<unknown>) {
          // A member has no position, so a short hash of it keeps its parts from being mixed up with another's.
          // That hash does not go on through further sets, or a dense graph would be walked once for each edge.
          const place = effort && !placing && isObject(member) ? hash(member, 1, true, true) : 0;
          sum = (sum + hashMember(mix(path, place), member, placing ? [] : below, true)) | 0;
        }
        continue;
      }
      for (let index = 0; index < count; index++) {
        const member = keys
          ? hashMember(hashText(path, keys[index]), node[keys[index]], below, structural)
          : hashMember(mix(path, index), itemAt(node as never, index), below, structural);
        sum = (sum + member) | 0;
      }
    }
    total = sum;
    level = below;
  }
  // 31 bits: a small integer on every engine, which is a Map's cheapest key.
  return total >> 1;
}

export function hashIdentity(value: unknown): number {
  return hashAtom(SEED, value) >> 1;
}
