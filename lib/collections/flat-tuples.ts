/**
 * A table for the commonest composite key, a short tuple of primitives, with no hashing of our own: each member is the
 * key of a native `Map`, which has the hash of a string at hand.
 */
import { sameValueZero } from '../values/equals';
import { structureOf, TUPLE } from '../values/structure';
import { makeRoom } from './limits';

const MAX_FLAT = 4;

/**
 * Whether it is a short array of primitives that compares by its members. Such a key is read plainly: V8 may convert it,
 * but it has no long loop to slow.
 */
export function isFlat(key: unknown): key is unknown[] {
  if (!Array.isArray(key) || key.length === 0 || key.length > MAX_FLAT) return false;
  for (let index = 0; index < key.length; index++)
    if (typeof key[index] === 'object' && key[index] !== null) return false;
  return typeof (key as { equals?: unknown }).equals !== 'function' || structureOf(key) === TUPLE;
}

/** The first of some equal tuples, and what its table keeps for them. */
export class Entry {
  value: unknown = undefined;

  constructor(readonly key: unknown[]) {}
}

/** From a member to the only entry that begins that way, or to a table for the next member. */
type Trie = Map<unknown, Trie | Entry>;

/** `instanceof` would walk all the prototypes of a `Map`. */
const isEntry = (found: Trie | Entry): found is Entry => found.constructor === Entry;

/** `map.get(key)`. V8 does the lookup inline where it knows the key for an integer. */
export const valueAt = <V>(map: Map<unknown, V>, key: unknown): V | undefined =>
  typeof key === 'number' && (key | 0) === key ? map.get(key | 0) : map.get(key);

function isSameFrom(index: number, entry: Entry, key: unknown[]): boolean {
  while (index < key.length && sameValueZero(entry.key[index], key[index])) index++;
  return index >= key.length;
}

/** How many first members a table keeps at hand. */
const RECENT = 64;

export class FlatTuples {
  /** By the length of the tuples. */
  private readonly tries: Trie[] = [];
  /** For integer first members, at a place given by their low bits: the member, its tuple's length, and its table. */
  private recent: unknown[] | undefined = undefined;

  constructor(private readonly method: string) {}

  /** What is below the first member. Reading an array is several times faster than a `Map`. */
  private first({ 0: member, length }: unknown[]): Trie | Entry | undefined {
    if (typeof member !== 'number' || (member | 0) !== member) return this.tries[length]?.get(member);
    const place = 3 * (member & (RECENT - 1));
    const { recent } = this;
    if (recent !== undefined && recent[place] === member && recent[place + 1] === length)
      return recent[place + 2] as Trie;
    const found = this.tries[length]?.get(member | 0);
    if (found !== undefined && !isEntry(found)) {
      const recent = (this.recent ??= new Array(3 * RECENT).fill(undefined));
      recent[place] = member;
      recent[place + 1] = length;
      recent[place + 2] = found;
    }
    return found;
  }

  /** The entry of an equal key. If there is none and `adds` says so, a new one. */
  find(key: unknown[], adds: boolean): Entry | undefined {
    let trie: Trie | undefined;
    for (let found = this.first(key), index = 1; ; found = valueAt((trie = found), key[index++])) {
      if (found !== undefined && !isEntry(found)) continue;
      if (found !== undefined && isSameFrom(index, found, key)) return found;
      if (!adds) return undefined;
      trie ??= this.tries[key.length] ??= new Map();
      const member = key[index - 1];
      if (found === undefined) {
        makeRoom(this.method, trie, member);
        trie.set(member, (found = new Entry(key)));
        return found;
      }
      trie.set(member, (found = new Map().set(found.key[index], found) as Trie));
    }
  }

  /** Takes out the entry of an equal key, and the tables that this leaves empty. */
  remove(key: unknown[], trie = this.tries[key.length], index = 0): Entry | undefined {
    const found = trie?.get(key[index]);
    if (found === undefined) return undefined;
    if (isEntry(found)) return isSameFrom(index + 1, found, key) ? (trie.delete(key[index]), found) : undefined;
    const entry = this.remove(key, found, index + 1);
    if (found.size === 0) {
      trie.delete(key[index]);
      if (index === 0) this.recent = undefined;
    }
    return entry;
  }
}
