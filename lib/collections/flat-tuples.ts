/**
 * Interning the commonest composite key, a short tuple of primitives, with no hashing of our own: each member is the
 * key of a native `Map`, which has the hash of a string at hand.
 */
import { sameValueZero } from '../values/equals';
import { makeRoom } from './limits';

export type Action = 'add' | 'find' | 'remove';

/** From a member to the only tuple that begins that way, or to a table for the next member. */
export type Trie = Map<unknown, Trie | unknown[]>;

const MAX_FLAT = 4;

/** Whether it is short and has only primitives. Such a key is read plainly: V8 may convert it, but it has no long loop to slow. */
export function isFlat(tuple: unknown[]): boolean {
  const { length } = tuple;
  for (let index = 0; index < length && length <= MAX_FLAT; index++)
    if (typeof tuple[index] === 'object' && tuple[index] !== null) return false;
  return length > 0 && length <= MAX_FLAT;
}

/** The equal tuple in `trie`, or else `key`. All of its tuples are as long as `key`, and equal to it before `index`. */
export function searchFlat(method: string, trie: Trie, key: unknown[], index: number, action: Action): unknown[] {
  const member = key[index];
  let found = typeof member === 'number' && (member | 0) === member ? trie.get(member | 0) : trie.get(member);
  if (found === undefined) {
    if (action === 'add') {
      makeRoom(method, trie, member);
      trie.set(member, key);
    }
    return key;
  }
  if (Array.isArray(found)) {
    let rest = index + 1;
    while (rest < key.length && sameValueZero(found[rest], key[rest])) rest++;
    if (rest === key.length) {
      if (action === 'remove') trie.delete(member);
      return found;
    }
    if (action !== 'add') return key;
    trie.set(member, (found = new Map().set(found[index + 1], found) as Trie));
  }
  const known = searchFlat(method, found, key, index + 1, action);
  if (action === 'remove' && found.size === 0) trie.delete(member);
  return known;
}
