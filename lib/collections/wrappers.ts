/** What lets a `HashSet` or a `Dictionary` work when another library wraps it in a proxy or copies it. */
import { Equality } from '../values/equality';

/**
 * The method that gives the collection itself. Behind a proxy `this` is the proxy, which has neither the private fields
 * nor the native storage.
 */
export const SELF = Symbol('self');

type Collection = new (items?: null, equality?: Equality<unknown>) => object;

/** The collection behind any proxies. Any other object stays as it is. */
export function unwrapped<S extends object>(value: S): S {
  return (value as { [SELF]?(): S })[SELF]?.() ?? value;
}

function hide(target: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(target, key, { value, configurable: true, writable: true });
}

/** Makes the inherited methods of `type` work behind a proxy, and returns the function that prepares an instance. */
export function wrappable(type: Collection): (instance: object, equality: Equality<unknown>) => void {
  const { prototype } = type;
  const native = Object.getPrototypeOf(prototype);
  for (const key of ['forEach', 'keys', 'values', 'entries']) {
    hide(prototype, key, function (this: object, ...args: unknown[]): unknown {
      return native[key].apply(unwrapped(this), args);
    });
  }
  // The collection itself keeps the native iterator, by which the engine knows that it may take its shortcuts.
  const iterate = native[Symbol.iterator];
  Object.defineProperty(prototype, Symbol.iterator, {
    configurable: true,
    get(this: object): unknown {
      return unwrapped(this) === this ? iterate : prototype[iterate.name];
    },
    set(this: object, value: unknown): void {
      hide(this, Symbol.iterator, value);
    },
  });

  const constructors = new WeakMap<object, Collection>();
  return (instance, equality) => {
    hide(instance, SELF, () => instance);
    if (equality === Equality.default || Object.getPrototypeOf(instance) !== prototype) return;
    // A deep copy, such as lodash's, starts from `new instance.constructor()`, which would have the default equality.
    if (!constructors.has(equality)) {
      const construct = (_: unknown, [items, given = equality]: unknown[], target: Collection): object =>
        Reflect.construct(type, [items, given], target);
      constructors.set(equality, new Proxy<Collection>(type, { construct }));
    }
    hide(instance, 'constructor', constructors.get(equality));
  };
}
