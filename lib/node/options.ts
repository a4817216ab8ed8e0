import * as check from '../values/check';
import { standardName } from './encoding';

export interface ReadLinesOptions {
  /** Any label that `TextDecoder` knows, such as `'windows-1252'`. A byte-order mark overrides it. UTF-8 by default. */
  encoding?: string;
  /** The most UTF-16 code units that a line may have. 64 Mi by default. */
  maxLineLength?: number;
}

export function checkOptions(method: string, options: ReadLinesOptions | undefined): ReadLinesOptions | undefined {
  if (options === undefined) return undefined;
  options = check.optionsOf(method, options, 'encoding', 'maxLineLength');
  const { encoding, maxLineLength } = options;
  if (encoding !== undefined && (typeof encoding !== 'string' || !standardName(encoding))) {
    const message = check.complaint(method, 'encoding', 'the name of an encoding, such as "windows-1252"', encoding);
    throw typeof encoding === 'string' ? new RangeError(message) : new TypeError(message);
  }
  if (maxLineLength !== undefined && maxLineLength !== Infinity) check.positive(method, 'maxLineLength', maxLineLength);
  return options;
}
