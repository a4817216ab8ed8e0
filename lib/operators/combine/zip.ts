/** The zips, which differ in what they do when one sequence ends before another. */
import { type Context, NONE, type Operator, operator, type Routine, type Stage, ZIP } from '../../engine/protocol';
import type { Callback } from '../../values/check';
import { SeqError } from '../../values/errors';
import { anyEndless, pair, reading, sourcesOf, type SourcesThenCallback } from '../shared/inputs';

const STOP = 0;
const THROW = 1;
const PAD = 2;

/** Applies the rule to a source that has ended before the input, or after it. Answers whether the zip goes on. */
function goesOn(context: Context, ifUneven: number, index: number, inputEnded: boolean): boolean {
  if (ifUneven === THROW) {
    const message = `${context.plan.name}: source ${index + 1} has too ${inputEnded ? 'many' : 'few'} items`;
    throw new SeqError('LENGTH_MISMATCH', message);
  }
  if (ifUneven === STOP) context.stop();
  return ifUneven === PAD;
}

/** With one other source, the driver reads that and calls the callback. */
class ZipOne implements Stage {
  constructor(
    private readonly context: Context,
    private readonly ifUneven: number,
  ) {}

  step(_: unknown, other: unknown): unknown {
    return other !== NONE ? other : goesOn(this.context, this.ifUneven, 0, false) ? undefined : NONE;
  }

  end(): unknown {
    const { context, ifUneven } = this;
    if (ifUneven === STOP) return undefined;
    return context.whenReady(context.second().read(), (other) =>
      other !== NONE && goesOn(context, ifUneven, 0, true) ? [other] : undefined,
    );
  }
}

function zipMany(args: SourcesThenCallback, context: Context, ifUneven: number): Stage {
  const sources = sourcesOf(args);
  const combine = args.at(-1) as Callback | undefined;
  const read = reading(context, sources);
  /** After the end of the input, `item` is `NONE`. */
  function* rowOf(item: unknown): Routine<unknown> {
    const ended = item === NONE;
    const row = [ended ? undefined : item];
    let allEnded = ended;
    for (let index = 0; index < sources.length; index++) {
      let other = read(index);
      if (context.isPending(other)) other = yield other;
      if ((other === NONE) !== ended) {
        if (!goesOn(context, ifUneven, index, ended)) return NONE;
        allEnded = false;
      }
      row.push(other === NONE ? undefined : other);
    }
    return allEnded ? NONE : combine === undefined ? row : combine(...row);
  }
  const step = (item: unknown): unknown => context.perform(rowOf(item));
  return {
    step,
    end: () => context.whenReady(ifUneven === STOP ? NONE : step(NONE), (row) => (row === NONE ? undefined : [row])),
  };
}

/** The operator for these arguments. */
export type Zip = (args: SourcesThenCallback) => Operator<SourcesThenCallback>;

function zipping(ifUneven: number, pickLength?: (a: number, b: number) => number): Zip {
  const many = operator<SourcesThenCallback>({
    endless:
      ifUneven === PAD ? anyEndless : (input, args) => input && sourcesOf(args).every((source) => source.endless),
    length:
      pickLength &&
      ((input, args, lengthOf) => {
        const length = sourcesOf(args).reduce((length, source) => pickLength(length, lengthOf(source) ?? NaN), input);
        return Number.isNaN(length) ? undefined : length;
      }),
    stage: (args, context) => zipMany(args, context, ifUneven),
  });
  const one = operator<SourcesThenCallback>({
    ...many,
    role: ZIP,
    result: (args) => (args[1] as Callback | undefined) ?? pair,
    stage: (_, context) => new ZipOne(context, ifUneven),
  });
  return (args) => (args.length === 2 ? one : many);
}

export const zip = zipping(STOP, Math.min);
export const equiZip = zipping(THROW);
export const zipLongest = zipping(PAD, Math.max);
