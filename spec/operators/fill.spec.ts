import { Seq } from '../../lib';
import { describeInEachMode } from '../support/modes';

describeInEachMode('filling', () => {
  it('takes only null and undefined for missing, unless told otherwise', () => {
    expect(Seq.of(0, null, '', undefined, false).fillForward().toArray()).toEqual([0, 0, '', '', false]);
    expect(Seq.of(null, 0, null, undefined).fillBackward().toArray()).toEqual([0, 0, null, undefined]);
    expect(
      Seq.of(undefined, 0)
        .fillForward((x) => x === 0)
        .toArray(),
    ).toEqual([undefined, undefined]);
  });
});
