/// <reference lib="esnext.disposable" />
import { Seq } from "./index.mjs";
import { AsyncSeq } from "./async.mjs";
interface ReadLinesOptions {
    encoding?: string;
    maxLineLength?: number;
}
declare function readLines(path: string | number | {
    readonly href: string;
}, options?: ReadLinesOptions): Seq<string>;
type Chunk = ArrayBufferView | ArrayBufferLike | string;
type Chunks = AsyncIterable<Chunk> | AsyncIterator<Chunk> | (Iterable<Chunk> & object) | {
    getReader(): {
        read(): Promise<{
            value?: Chunk;
        }>;
    };
};
declare function readLinesAsync(input: string | number | {
    readonly href: string;
} | Chunks | PromiseLike<Chunks> | ((signal: AbortSignal) => Chunks | PromiseLike<Chunks>), options?: ReadLinesOptions): AsyncSeq<string>;
export { readLines, readLinesAsync };
export type { ReadLinesOptions };
