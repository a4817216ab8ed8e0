import { type AsyncContext, operator, Producer } from '../../engine/protocol';
import { SeqError } from '../../values/errors';
import { Timer } from './timer';

export const timeout = operator<[time: number]>({
  open([time], given) {
    const context = given as AsyncContext;
    const input = context.openInput(context.plan.parent);
    const timer = new Timer(context);
    const expire = (): void => context.fail(new SeqError('TIMEOUT', `timeout: no item came within ${time} ms`));
    const stop = (): void => timer.stop();
    return new Producer(() => {
      const item = input.read();
      if (!context.isPending(item)) return item;
      timer.start(time, expire);
      const answer = context.interruptible(item);
      answer.then(stop, stop);
      return answer;
    });
  },
});
