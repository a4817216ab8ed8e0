export type { ReadLinesOptions } from './options';
export { readLines } from './read-lines';
