import { itemAt } from '../../values/arrays';
import { complaint } from '../../values/check';
import { hasMethod, isObject } from '../../values/kinds';
import {
  alreadyEnumerated,
  arrayValues,
  claim,
  claimFor,
  Computed,
  FED_SOURCE,
  isClaimed,
  isIterator,
  mapEntries,
  NONE,
  Producer,
  type Reader,
  setValues,
  typedArrayValues,
  unclaim,
} from '../protocol';
import { type Closable, closeAll } from './disposal';
import { shared } from './shared-state';
import type { Step } from './step';

// The kinds of cursor, in an order that is relied on: those up to COMPUTED are indexed, those from ITERATOR on are closed.
/** An array that has shown nothing but small integers, if anything. See values/arrays.ts. */
export const ARRAY = 0;
/** Arrays that have shown a fraction, or anything but a number. A plain read that meets only one of these is harmless. */
export const FRACTIONS = 1;
export const OBJECTS = 2;
export const TYPED_ARRAY = 3;
export const COMPUTED = 4;
/** The iterator of a native `Set` or `Map`. */
export const COLLECTION = 5;
/** The input of a branch, whose items are handed to it. */
export const FED = 6;
export const ITERATOR = 7;
/** A `Producer`, or another chain in a run of its own. */
export const PRODUCER = 8;

/** The kind of an array that holds this item. `undefined` may be a hole, which any array can have. */
export function kindWith(item: unknown): number {
  return typeof item === 'number' ? ((item | 0) === item ? ARRAY : FRACTIONS) : item === undefined ? ARRAY : OBJECTS;
}

/** An open source, and how far it has been read. One class for all kinds keeps the driver's calls monomorphic. */
export class Cursor implements Reader, Closable {
  /** For the indexed kinds: the next position, and the one to stop at. For an iterator: 1 once it has given an item. */
  index = 0;
  end = Infinity;
  done = false;
  /** Set by a compiled loop that finds more than integers in an `ARRAY`. */
  isMixed = false;
  /** Whether it is an iterator that was handed to a chain as such. That is good for one run, even if it is empty. */
  isHandedOver = false;
  /** 0 for a source that needs no closing. */
  readonly order: number;
  /** The cursor that goes on when this one is done. */
  below: Cursor | undefined = undefined;
  /** What the strategy has noted about it. */
  notes: unknown = undefined;

  constructor(
    /** The step that asked for it. */
    readonly owner: Step,
    public kind: number,
    public source: unknown,
  ) {
    this.order = kind >= ITERATOR ? ++shared.lastOpened : 0;
  }

  read(): unknown {
    if (this.done) return NONE;
    const { kind, index } = this;
    if (kind > COMPUTED) return this.pull();
    const source = this.source as unknown[];
    if (index < this.end) {
      if (index < source.length) {
        this.index = index + 1;
        if (kind < OBJECTS) return this.look(index);
        return kind === OBJECTS ? source[index] : kind === COMPUTED ? source.at(index) : source[index];
      }
      // A typed array whose buffer has been detached looks empty. Its own iterator says what is wrong.
      if (kind === TYPED_ARRAY) (typedArrayValues as () => unknown).call(source);
    }
    this.finish();
    return NONE;
  }

  /** The item at a position of an array, from which the cursor learns its kind. */
  look(index: number): unknown {
    const item = itemAt(this.source as unknown[], index);
    if (this.kind === ARRAY) this.kind = kindWith(item);
    return item;
  }

  /** `read`, for a cursor that is neither indexed nor done. */
  pull(): unknown {
    let result: unknown;
    try {
      result = this.kind === PRODUCER ? (this.source as Producer).read() : (this.source as Iterator<unknown>).next();
    } catch (error) {
      this.finish();
      throw error;
    }
    if (this.kind !== PRODUCER) return this.itemOf(result);
    if (result === NONE) this.finish();
    return result;
  }

  /** The item in what an iterator's `next` gave, or `NONE`. */
  itemOf(result: unknown): unknown {
    if (!isObject(result)) this.refuse(result);
    if ((result as IteratorResult<unknown>).done) return this.exhaust();
    this.index = 1;
    return (result as IteratorResult<unknown>).value;
  }

  /** Marks an iterator that has reported its end. */
  exhaust(): unknown {
    if (this.index === 0 && !this.isHandedOver) unclaim(this.source as object);
    this.finish();
    return NONE;
  }

  /** Marks a source that has ended by itself, and so must not be closed. */
  finish(): void {
    this.done = true;
    this.owner.held?.delete(this);
  }

  refuse(result: unknown): never {
    throw new TypeError(complaint(this.owner.plan.name, "the result of an iterator's next()", 'an object', result));
  }

  release(): unknown {
    if (this.done) return undefined;
    this.finish();
    if (this.kind === PRODUCER) return (this.source as Producer).release?.();
    return this.kind === ITERATOR ? (this.source as Iterator<unknown>).return?.() : undefined;
  }

  close(): void {
    closeAll(this.release());
  }
}

/** Takes the iterator that `source` gave by its method `opener`, unless a run has had it. */
export function takeIterator(owner: Step, source: unknown, iterator: unknown, opener = 'iterator'): void {
  const { name } = owner.plan;
  if (!hasMethod(iterator, 'next')) {
    throw new TypeError(complaint(name, `the result of [Symbol.${opener}]()`, 'an iterator', iterator));
  }
  claimFor(name, iterator);
  // An iterable with a `next` of its own was taken for an iterator, and must not be closed as an unread one.
  if (source !== iterator && isIterator(source)) claim(source);
}

/** Opens an iterable, an iterator, a `Computed`, a `Producer` or `FED_SOURCE`. */
export function openCursor(owner: Step, source: unknown): Cursor {
  if (source instanceof Computed) return new Cursor(owner, COMPUTED, source);
  const open = (source as Partial<Iterable<unknown>>)[Symbol.iterator];
  if (open === arrayValues ? Array.isArray(source) : open === typedArrayValues) {
    const items = source as unknown[];
    if (items.length < 2 ** 31) return new Cursor(owner, open === arrayValues ? ARRAY : TYPED_ARRAY, source);
    return new Cursor(owner, COMPUTED, new Computed(items.length, (index) => itemAt(items, index)));
  }
  if (source instanceof Producer) {
    if (source.isTaken) throw alreadyEnumerated(owner.plan.name);
    source.isTaken = true;
    return new Cursor(owner, PRODUCER, source);
  }
  if (source === FED_SOURCE) return new Cursor(owner, FED, source);
  const iterator = typeof open === 'function' ? open.call(source) : source;
  if (open === setValues || open === mapEntries) return new Cursor(owner, COLLECTION, iterator);
  const take = (): Cursor => (takeIterator(owner, source, iterator), new Cursor(owner, ITERATOR, iterator));
  if (source === iterator || !isClaimed(iterator)) return take();
  // It may be a shared empty one that a neighbour has opened and not read yet, as in `transpose`. The first read tells.
  let cursor: Cursor | undefined;
  const producer = new Producer(
    () => (cursor ??= take()).read(),
    () => cursor?.release(),
  );
  return new Cursor(owner, PRODUCER, producer);
}
