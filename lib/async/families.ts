/** The families of methods that only `AsyncSeq` has, in the order of the reference. To add one, name it in both lists. */
import { ConcurrentMethods } from './concurrent';
import { TimingMethods } from './timing';

/** @internal */
export const asyncFamilies = [ConcurrentMethods, TimingMethods];

export interface OwnMethods<out T> extends ConcurrentMethods<T>, TimingMethods<T> {}
