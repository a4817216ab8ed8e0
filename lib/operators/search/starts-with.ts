import { NONE, type Plan, terminal } from '../../engine/protocol';
import { type Equality, equalsFor } from '../../values/equality';

/** Stays one item ahead in the prefix, so that it reads no item of its input past the end of that. */
export const startsWith = terminal<[prefix: Plan, equality: Equality<unknown> | undefined]>({
  stage([, equality], context) {
    const equals = equalsFor(equality);
    let expected: unknown;
    const expect = (next: unknown): unknown => {
      if ((expected = next) === NONE) context.stop();
      return NONE;
    };
    const readOn = (): unknown => context.whenReady(context.second().read(), expect);
    return context.whenReady(readOn(), () => ({
      step: (item: unknown) => (equals(item, expected) ? readOn() : (context.stop(), NONE)),
      result: () => expected === NONE,
    }));
  },
});
