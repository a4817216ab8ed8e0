import { KeyMap } from '../../collections/key-map';
import { type Operator, operator, sameLength } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import type { Equality } from '../../values/equality';

type Folding = [seed: Callback, fold: Callback, equality: Equality<unknown> | undefined];

function perKey<A extends unknown[]>(foldingOf: (...args: A) => Folding): Operator<A> {
  return operator<A>({
    callback: 0,
    holds: 'its keys',
    length: sameLength,
    stage(args, context) {
      const [seed, fold, equality] = foldingOf(...args);
      // A state may be `undefined`, which a `KeyMap` cannot hold bare.
      const entries = new KeyMap<[state: unknown]>(context.plan.name, equality);
      const keep = (state: unknown, [key, entry]: [unknown, [unknown]]): unknown => [key, (entry[0] = state)];
      const advance = (entry: [unknown], item: unknown, key: unknown): unknown =>
        context.whenReady(fold(entry[0], key, item), keep, [key, entry]);
      const start = (item: unknown, key: unknown): unknown =>
        context.whenReady(seed(key), (state) => advance(entries.set(key, [state]), item, key));
      return {
        step(item, key) {
          const entry = entries.get(key);
          return entry ? advance(entry, item, key) : start(item, key);
        },
      };
    },
  });
}

export const scanBy = perKey<[key: Callback, ...Folding]>((_, ...folding) => folding);

export const indexBy = perKey<[key: Callback, equality: Equality<unknown> | undefined]>((_, equality) => [
  () => -1,
  (index) => (index as number) + 1,
  equality,
]);
