import { itemAt } from './arrays';
import { isObject } from './kinds';
import { MetPairs } from './pairs';
import { BY_METHODS, DATE, type Equatable, RECORD, structureOf, TEMPORAL, TUPLE } from './structure';
import { equalTemporals } from './temporal';

type Members = Record<PropertyKey, unknown>;

const { propertyIsEnumerable } = Object.prototype;

export function sameValueZero(a: unknown, b: unknown): boolean {
  // Numbers apart, since `===` is a call wherever it has met values of several types.
  return typeof a === 'number' && typeof b === 'number' ? a === b || (a !== a && b !== b) : a === b;
}

function enumerableKeys(record: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(record);
  for (const symbol of Object.getOwnPropertySymbols(record)) {
    if (propertyIsEnumerable.call(record, symbol)) keys.push(symbol);
  }
  return keys;
}

/** Decides two members that can be decided at a glance, and queues the others. */
function mayBeEqual(a: unknown, b: unknown, queue: object[]): boolean {
  if (sameValueZero(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  queue.push(a, b);
  return true;
}

function equalAtTop(a: object, b: object, queue: object[]): boolean {
  const structure = structureOf(a);
  if (structure !== structureOf(b)) return false;
  switch (structure) {
    case TUPLE: {
      const { length } = a as unknown[];
      if (length !== (b as unknown[]).length) return false;
      for (let index = 0; index < length; index++) {
        if (!mayBeEqual(itemAt(a as unknown[], index), itemAt(b as unknown[], index), queue)) return false;
      }
      return true;
    }
    case RECORD: {
      const keys = enumerableKeys(a);
      return (
        keys.length === enumerableKeys(b).length &&
        keys.every(
          (key) => propertyIsEnumerable.call(b, key) && mayBeEqual((a as Members)[key], (b as Members)[key], queue),
        )
      );
    }
    case DATE:
      return sameValueZero((a as Date).getTime(), (b as Date).getTime());
    case TEMPORAL:
      return equalTemporals(a, b);
    case BY_METHODS:
      return Boolean((a as Equatable).equals(b));
    default:
      return false;
  }
}

/** Breadth first, so that two entities of one large graph are told apart by their own members before it is walked. */
function equalObjects(a: object, b: object): boolean {
  const queue: object[] = [];
  if (!equalAtTop(a, b, queue)) return false;
  const met = new MetPairs();
  for (let index = 0; index < queue.length; index += 2) {
    const left = queue[index];
    const right = queue[index + 1];
    if (!met.metBefore(left, right) && !equalAtTop(left, right, queue)) return false;
  }
  return true;
}

/** The default equality. */
export function equals(a: unknown, b: unknown): boolean {
  return sameValueZero(a, b) || (isObject(a) && isObject(b) && equalObjects(a, b));
}
