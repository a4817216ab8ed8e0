import { FILTER, operator } from '../../engine/protocol';
import type { Callback } from '../../values/check';

export const where = operator<[predicate: Callback]>({ role: FILTER, simple: true, callback: 0, indexed: true });

/** `where` for a predicate that gets no index. */
export const matching = operator<[predicate: Callback]>({ role: FILTER, simple: true, callback: 0 });

export const whereNotNull = operator({ role: FILTER, simple: true, stage: () => ({ step: (item) => item != null }) });
