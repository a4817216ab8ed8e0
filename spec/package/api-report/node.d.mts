/// <reference lib="esnext.disposable" />
import { Seq } from "./index.mjs";
interface ReadLinesOptions {
    encoding?: string;
    maxLineLength?: number;
}
declare function readLines(path: string | number | {
    readonly href: string;
}, options?: ReadLinesOptions): Seq<string>;
export { readLines };
export type { ReadLinesOptions };
