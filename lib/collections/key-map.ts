/** The tables that operators keep: a native `Map` or `Set` behind an `Interner`, with no more than they need. */
import type { Equality } from '../values/equality';
import { Interner, isEntryFor } from './interner';
import { limits, tooMany } from './limits';

/** How many integer keys a busy table keeps at hand. Reading an array is several times faster than a `Map`. */
const RECENT = 2048;

/** A map whose values are never `undefined`. It cannot be listed: who needs the order keeps an array. */
export class KeyMap<V> {
  size = 0;
  protected readonly keys: Interner;
  /** For all keys but flat tuples, which have their value in their `Entry`. */
  protected readonly entries = new Map<unknown, V>();
  /** Integer keys that were found, each at a place given by its low bits and followed by its value. */
  private recent: unknown[] | undefined = undefined;
  private lookups = 0;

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

  get(key: unknown): V | undefined {
    // The commonest keys go first and call nothing, whatever the engine chooses to inline.
    if (typeof key === 'number' && (key | 0) === key && this.keys.byDefault) {
      const { recent } = this;
      const place = (key & (RECENT - 1)) << 1;
      return recent !== undefined && recent[place] === key ? (recent[place + 1] as V) : this.getInteger(key, place);
    }
    // V8 inlines `get` only if there is no branch among its arguments.
    let interned = key;
    if (typeof key !== 'string' || !this.keys.byDefault) {
      interned = this.keys.search(key, 'find');
      if (isEntryFor(key, interned)) return interned.value as V;
    }
    return this.entries.get(interned);
  }

  private getInteger(key: number, place: number): V | undefined {
    // V8 does this lookup inline, as it knows the key for an integer.
    const value = this.entries.get(key | 0);
    if (value === undefined || (this.recent === undefined && ++this.lookups < RECENT / 8)) return value;
    const recent = (this.recent ??= new Array(2 * RECENT).fill(undefined));
    recent[place] = key;
    return (recent[place + 1] = value);
  }

  /** Adds an entry for a key that has none, and returns `value`. */
  set(key: unknown, value: V): V {
    return this.put(key, this.keys.search(key, 'add'), value);
  }

  /** Says whether the key was there. */
  delete(key: unknown): boolean {
    if (this.recent !== undefined && typeof key === 'number') this.recent[(key & (RECENT - 1)) << 1] = undefined;
    const interned = this.keys.search(key, 'remove');
    const wasThere = isEntryFor(key, interned) || this.entries.delete(interned);
    if (wasThere) this.size--;
    return wasThere;
  }

  protected put(key: unknown, interned: unknown, value: V): V {
    if (this.size >= limits.keys) throw tooMany(this.method, 'keys');
    this.size++;
    if (isEntryFor(key, interned)) interned.value = value;
    else this.entries.set(interned, value);
    return value;
  }
}

export class KeySet extends KeyMap<true> {
  /** Says whether the key was new. */
  add(key: unknown): boolean {
    if (typeof key !== 'object') return this.get(key) === undefined && this.set(key, true);
    const interned = this.keys.search(key, 'add');
    // An equal object that is another object can only be one that was added.
    const isNew = isEntryFor(key, interned) ? interned.value === undefined : interned === key && !this.entries.has(key);
    return isNew && this.put(key, interned, true);
  }
}
