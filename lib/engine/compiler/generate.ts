/** Making a function from text, where the host allows it. */
import { tuning } from '../driver/tuning';

let serial = 0;
let forbidden = false;

export const mayCompile = (): boolean => tuning.compile && !forbidden;

/** The function that `text` declares, in which `constants` are known by their names. Nothing if that fails. */
export function generate<F>(text: string, constants: Record<string, unknown>): F | undefined {
  try {
    // Engines share one function among equal texts, and with it the feedback that is the point of compiling.
    const body = `'use strict';const{${Object.keys(constants)}}=constants;return ${text}//${++serial}`;
    return new Function('constants', body)(constants);
  } catch (error) {
    // Hosts refuse with errors of several types. A stack that happens to be full is no refusal.
    forbidden = !(error instanceof RangeError);
    return undefined;
  }
}
