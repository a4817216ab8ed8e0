export { type AsyncDisposableSeq, AsyncSeq } from './async-seq';
export type { AsyncFold } from './fold';
export type { AsyncBranch, AsyncOrderedBranch, AsyncOrderedSeq } from './methods.generated';
export type { AsyncSeqIterator, AsyncSource } from './types';
