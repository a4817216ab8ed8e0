import { push } from '../../collections/limits';
import { always, NONE, terminal } from '../../engine/protocol';

export const joinText = terminal<[separator: string | undefined]>({
  simple: true,
  needsAll: always,
  bounds: () => [0, Infinity],
  stage([separator]) {
    const items: unknown[] = [];
    return { step: (item) => (push('join', items, item), NONE), result: () => items.join(separator) };
  },
});
