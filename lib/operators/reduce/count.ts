import { always, type Collector, type Context, knownLength, NONE, terminal } from '../../engine/protocol';

class Count implements Collector {
  private count = 0;

  constructor(context: Context) {
    const { parent } = context.plan;
    const known = parent && knownLength(parent, true);
    if (known === undefined) return;
    this.count = known;
    context.stop();
  }

  step(): unknown {
    this.count++;
    return NONE;
  }

  result(): number {
    return this.count;
  }
}

export const count = terminal({ simple: true, needsAll: always, stage: (_, context) => new Count(context) });
