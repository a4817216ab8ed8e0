/** Filters that go by an item's position. */
import { FILTER, NONE, operator, type Plan, ZIP } from '../../engine/protocol';

export const compress = operator<[flags: Plan]>({
  role: ZIP,
  endless: (input, [flags]) => input && flags.endless,
  stage: (_, context) => ({
    step(item, flag) {
      if (flag === NONE) context.stop();
      return flag && flag !== NONE ? item : NONE;
    },
  }),
});

export const takeEvery = operator<[step: number]>({
  role: FILTER,
  simple: true,
  length: (input, [step]) => Math.ceil(input / step),
  stage([step]) {
    let index = 0;
    return { step: () => index++ % step === 0 };
  },
});
