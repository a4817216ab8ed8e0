export type { ReadLinesOptions } from './options';
export { readLines } from './read-lines';
export { readLinesAsync } from './read-lines-async';
