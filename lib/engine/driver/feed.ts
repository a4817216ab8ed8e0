import { disposed, type Feed, type FeedKind, GIVE_UP, NONE, type Plan } from '../protocol';
import { closeAll } from './disposal';
import { cutOff, Run, yielded } from './run';
import { shared } from './shared-state';

export class SyncFeed implements Feed {
  ahead: unknown = NONE;
  private failure: (() => unknown) | undefined;
  private readonly run: Run;

  constructor(plan: Plan, kind: FeedKind) {
    this.run = new Run(yielded(plan), kind !== 'owned');
  }

  readFeed(): unknown {
    const { ahead, run } = this;
    this.ahead = NONE;
    if (ahead !== NONE) return ahead;
    // Outside the `try`, since a read that is in progress may yet succeed.
    this.checkRun(1);
    if (this.failure) throw this.failure();
    try {
      return shared.strategy.holding && run.isHeld ? shared.strategy.holding(run) : run.readOneLevelDown();
    } catch (error) {
      if (error !== GIVE_UP) this.failure = () => error;
      else if (!run.isHeld) closeAll(this.release());
      throw error;
    }
  }

  release(): unknown {
    this.checkRun(0);
    this.failure ??= () => disposed(this.run.plan.name);
    return this.run.release();
  }

  private checkRun(own: number): void {
    if (this.run.wasCutOff('readFeed', own)) this.failure ??= () => cutOff(this.run.plan.name);
  }
}
