import { describeInEachMode } from '../support/modes';
import { kindOf, plain } from '../support/values';
import { answerOf, expectAgreement, recorded, runQuery, scope } from './answers';

function answerTo({ ts }) {
  try {
    return answerOf(plain(runQuery(ts, scope)));
  } catch (error) {
    return { error: kindOf(error) };
  }
}

it('has answers for keys of every kind', () => {
  expect(recorded.length).toBeGreaterThanOrEqual(1000);
  for (const kind of [/\(x => \[/, /\(x => \(\{/, /\(x => dateOf/, /\(x => nullableOf/, /\(x => doubleOf/]) {
    expect(recorded.filter(({ ts }) => new RegExp(`(groupBy|toLookup)${kind.source}`).test(ts)).length).toBeGreaterThan(
      10,
    );
  }
});

describeInEachMode('the answers of System.Linq', () => {
  it('are ours, but for the listed differences', () => {
    expectAgreement(recorded.map(answerTo));
  });
});
