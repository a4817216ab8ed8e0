/** What the operators share that work while their consumer does not: the wait of the consumer, and the pull of the input. */
import { type AsyncContext, type Later, NONE, Producer, type Reader } from '../../engine/protocol';

/** What `take` answers when the consumer has to wait. */
export const NOT_YET = Symbol('not yet');

const SETTLED = Promise.resolve();

/** The state of such an operator in one run. */
export abstract class Pump {
  /** Whether the consumer has asked for an item that it has not got yet. */
  protected isAsked = false;
  /** The first error of a source. It is thrown after the items that came before it. */
  protected failure: { error: unknown } | undefined = undefined;
  private resolve: ((item: unknown) => void) | undefined = undefined;
  private reject: ((error: unknown) => void) | undefined = undefined;
  private isFillDue = false;

  constructor(protected readonly context: AsyncContext) {}

  /** Takes out the item that is ready. Else it answers `NOT_YET`, or `end()`. */
  protected abstract take(): unknown;

  /** Starts the pulls and the calls that there is room for. */
  protected abstract fill(): void;

  producer(): Producer {
    return new Producer(() => this.read());
  }

  protected read(): unknown {
    this.isAsked = true;
    const item = this.takeOrFill();
    if (item === NOT_YET) return this.context.interruptible(this.answer);
    this.isAsked = false;
    this.fillSoon();
    return item;
  }

  protected end(): unknown {
    if (this.failure) throw this.failure.error;
    return NONE;
  }

  /** To be called when something has arrived. Serves a consumer that waits, and uses the room that is left. */
  protected update(): void {
    const { resolve, reject } = this;
    if (resolve && reject) {
      try {
        const item = this.takeOrFill();
        if (item === NOT_YET) return;
        resolve(item);
      } catch (error) {
        reject(error);
      }
      this.resolve = this.reject = undefined;
      this.isAsked = false;
    }
    this.fillSoon();
  }

  /** Ends the run at once for a call that failed, with the first error that there has been. */
  protected fail(error: unknown): void {
    if (this.context.isWanted) this.context.fail(this.failure ? this.failure.error : error);
  }

  private takeOrFill(): unknown {
    const item = this.take();
    return item === NOT_YET ? (this.fill(), this.take()) : item;
  }

  /** The steps that follow get the item first. If it is the last that they want, nothing is started in vain. */
  private fillSoon(): void {
    if (this.isFillDue) return;
    this.isFillDue = true;
    void SETTLED.then(this.fillNow);
  }

  private readonly fillNow = (): void => {
    this.isFillDue = false;
    if (this.resolve) this.update();
    else this.fill();
  };

  /** It stands for every wait of the consumer, which saves a promise for each. */
  private readonly answer = {
    then: (resolve: Pump['resolve'], reject: Pump['reject']) => void ((this.resolve = resolve), (this.reject = reject)),
  } as unknown as Later<unknown>;
}

/** A pump that reads one input, with one pull at a time. */
export abstract class InputPump extends Pump {
  protected hasInputEnded = false;
  private isPulling = false;
  private readonly input: Reader;

  constructor(context: AsyncContext) {
    super(context);
    this.input = context.openInput(context.plan.parent);
  }

  protected abstract hasRoom(): boolean;

  protected abstract accept(item: unknown): void;

  protected fill(): void {
    const { context } = this;
    while (!this.isPulling && !this.hasInputEnded && this.hasRoom() && context.isWanted) {
      try {
        const item = this.input.read();
        if (context.isPending(item)) {
          this.isPulling = true;
          item.then(this.onItem, this.onFailure);
        } else this.receive(item);
      } catch (error) {
        this.endInput(error);
      }
    }
  }

  private receive(item: unknown): void {
    if (item === NONE) this.hasInputEnded = true;
    else if (this.context.isWanted) this.accept(item);
  }

  private endInput(error: unknown): void {
    this.hasInputEnded = true;
    this.failure ??= { error };
  }

  private readonly onItem = (item: unknown): void => {
    this.isPulling = false;
    try {
      this.receive(item);
    } catch (error) {
      this.endInput(error);
    }
    this.update();
  };

  private readonly onFailure = (error: unknown): void => {
    this.endInput(error);
    this.update();
  };
}
