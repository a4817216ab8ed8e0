/**
 * Asking the call stack what is really in progress.
 *
 * V8 runs no `finally` when Ctrl+C or a `vm` timeout ends a script, so a flag or a count may have been left behind.
 * Before the driver acts on one, which is rare, it checks it here.
 */

/**
 * How many calls are in progress of methods with this in their name, which unlike a function's survives minifying.
 * `Infinity` if that cannot be told: the engine gives no stack, or the stack
 * has more than `frames` frames.
 */
export function callsInProgress(method: string, frames = Infinity): number {
  const errors = Error as { stackTraceLimit?: unknown };
  const limit = errors.stackTraceLimit;
  if (typeof limit !== 'number' || !Reflect.set(errors, 'stackTraceLimit', frames)) return Infinity;
  const error = new Error();
  errors.stackTraceLimit = limit;
  const lines = typeof error.stack === 'string' ? error.stack.split('\n') : [];
  const count = (name: string): number => lines.filter((line) => line.includes(name)).length;
  // A stack that does not name this function has a format of someone's own.
  return lines.length < frames && count(callsInProgress.name) > 0 ? count(method) : Infinity;
}
