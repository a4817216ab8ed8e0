import { NONE, operator } from '../../engine/protocol';
import { type Callback, complaint } from '../../values/check';
import { show } from '../../values/show';

export type Type = string | Callback;

/** A primitive counts as an instance of its wrapper class, and of `Object`. `null` has no type. */
function isOfType(item: unknown, type: Type): boolean {
  if (typeof type === 'string') return typeof item === type && item !== null;
  return item != null && (item instanceof type || (typeof item !== 'object' && Object(item) instanceof type));
}

/** The types that stand for C#'s value types, to which `null` cannot be cast. */
const VALUE_TYPES: unknown[] = ['number', 'bigint', 'boolean', Number, BigInt, Boolean];

export const ofType = operator<[type: Type]>({
  simple: true,
  stage: ([type]) => ({ step: (item) => (isOfType(item, type) ? item : NONE) }),
});

export const cast = operator<[type: Type]>({
  simple: true,
  stage: ([type]) => ({
    step(item) {
      if (isOfType(item, type) || (item == null && !VALUE_TYPES.includes(type))) return item;
      throw new TypeError(complaint('cast', 'each item', `of type ${show(type)}`, item));
    },
  }),
});
