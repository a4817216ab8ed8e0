/** The tables that operators keep: a native `Map` or `Set` behind an `Interner`, with no more than they need. */
import type { Equality } from '../values/equality';
import { Interner } from './interner';
import { makeRoom } from './limits';

/** A map in order of insertion, whose values are never `undefined`. */
export class KeyMap<V> {
  protected readonly keys: Interner;
  protected readonly entries = new Map<unknown, V>();

  constructor(
    protected readonly method: string,
    equality: Equality<unknown> | undefined,
  ) {
    this.keys = new Interner(method, equality);
  }

  /** As for `Plan`: a lookup in reactive state keeps its table as it is. */
  get [Symbol.toStringTag](): string {
    return 'KeyMap';
  }

  get size(): number {
    return this.entries.size;
  }

  get(key: unknown): V | undefined {
    // The commonest keys go first and call nothing, whatever the engine chooses to inline. V8 does the lookup itself
    // inline where it knows the key for an integer, in a `Map` and not in a `Set`.
    if (typeof key === 'number' && (key | 0) === key && this.keys.byDefault) return this.entries.get(key | 0);
    return this.entries.get(typeof key === 'string' && this.keys.byDefault ? key : this.keys.find(key));
  }

  /** Adds or replaces an entry, and returns `value`. */
  set(key: unknown, value: V): V {
    return this.put(this.keys.intern(key), value);
  }

  /** Says whether the key was there. */
  delete(key: unknown): boolean {
    return this.entries.delete(this.keys.remove(key));
  }

  values(): V[] {
    return Array.from(this.entries.values());
  }

  protected put(interned: unknown, value: V): V {
    makeRoom(this.method, this.entries, interned);
    this.entries.set(interned, value);
    return value;
  }
}

export class KeySet extends KeyMap<true> {
  /** Says whether the key was new. */
  add(key: unknown): boolean {
    if (typeof key !== 'object') return this.get(key) === undefined && this.set(key, true);
    // An equal object that is another object can only be one that was added.
    return this.keys.intern(key) === key && !this.entries.has(key) && this.put(key, true);
  }
}
