/// <reference lib="esnext.disposable" />
export { B as Branch, C as Comparer, D as Dictionary, a as DisposableSeq, E as Equality, F as Fold, G as Grouping, H as HashSet, L as Lookup, N as NestedGrouping, O as OrderedBranch, b as OrderedSeq, S as Seq, c as SeqIterator, d as Source, T as TraverseOptions } from "./core.mjs";
type SeqErrorCode = "EMPTY" | "NO_MATCH" | "MORE_THAN_ONE" | "DUPLICATE_KEY" | "LENGTH_MISMATCH" | "ASSERTION" | "ALREADY_ENUMERATED" | "DISPOSED" | "REENTRANT" | "STALE_GROUP" | "ENDLESS" | "LIMIT" | "DECODING" | "TIMEOUT";
declare class SeqError extends Error {
    readonly code: SeqErrorCode;
    constructor(code: SeqErrorCode, message: string);
}
declare abstract class ValueObject {
    equals(other: unknown): boolean;
    hashCode(): number;
}
export { SeqError, ValueObject };
export type { SeqErrorCode };
