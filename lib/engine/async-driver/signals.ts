/** `withSignal`. It concerns the whole run, so the driver serves it, and its node only marks the chain. */
import { operator, type Plan } from '../protocol';

export const withSignal = operator<[signal: AbortSignal]>({});

type Listener = (reason: unknown) => void;

/** One real listener for each signal, as Node warns of a leak from the eleventh on. */
const watched = new WeakMap<AbortSignal, { listeners: Set<Listener>; tell(): void }>();

function watch(signal: AbortSignal, listener: Listener): () => void {
  let entry = watched.get(signal);
  if (entry === undefined) {
    const listeners = new Set<Listener>();
    watched.set(signal, (entry = { listeners, tell: () => listeners.forEach((each) => each(signal.reason)) }));
  }
  const { listeners, tell } = entry;
  if (listeners.size === 0) signal.addEventListener('abort', tell);
  listeners.add(listener);
  return () => listeners.delete(listener) && listeners.size === 0 && signal.removeEventListener('abort', tell);
}

/** Calls `listener` when a signal of the chain aborts, at once if one has. Gives the functions that stop the watching. */
export function watchSignals(plan: Plan, listener: Listener): (() => void)[] {
  const signals: AbortSignal[] = [];
  for (let node: Plan | undefined = plan; node !== undefined; node = node.parent)
    if (node.operator === withSignal) signals.unshift(node.args[0] as AbortSignal);
  const aborted = signals.find((signal) => signal.aborted);
  if (aborted) listener(aborted.reason);
  return aborted ? [] : signals.map((signal) => watch(signal, listener));
}
