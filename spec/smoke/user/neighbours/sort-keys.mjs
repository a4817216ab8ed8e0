/** The dates and decimals of other libraries as sort keys. */
import assert from 'node:assert/strict';
import Big from 'big.js';
import BigNumber from 'bignumber.js';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { DateTime, Duration } from 'luxon';
import moment from 'moment';
import { Seq } from 'seqline';
import { reactive } from 'vue';
import { runChecks } from './check.mjs';

const orders = (key) => () => {
  const numbers = Seq.of(10, 9, -1, 100);
  assert.deepEqual(numbers.orderBy(key).toArray(), [-1, 9, 10, 100]);
  assert.deepEqual(numbers.orderByDescending((x) => [0, key(x)]).toArray(), [100, 10, 9, -1]);
  assert.deepEqual([numbers.minBy(key), numbers.maxBy(key)], [-1, 100]);
  assert.deepEqual([+numbers.select(key).min(), +numbers.max(key)], [-1, 100]);
};

const ordersWithNaN = (key) => () => {
  orders(key)();
  assert.deepEqual(Seq.of(2, NaN, 1, NaN, 0).orderBy(key).toArray(), [NaN, NaN, 0, 1, 2]);
};

const luxonDate = (x) => DateTime.fromJSDate(new Date(x), { zone: 'utc' });
const Precise = Decimal.clone({ precision: 50 });

runChecks({
  'Luxon DateTime': ordersWithNaN(luxonDate),
  'Luxon DateTime, reactive': orders((x) => reactive(luxonDate(x))),
  'Luxon Duration': orders((x) => Duration.fromMillis(x)),
  Moment: ordersWithNaN((x) => moment(x)),
  'Day.js': ordersWithNaN((x) => dayjs(x)),
  'decimal.js': ordersWithNaN((x) => new Decimal(x)),
  'decimal.js, in two configurations': orders((x) => (x % 2 ? new Precise(x) : new Decimal(x))),
  'bignumber.js': ordersWithNaN((x) => new BigNumber(x)),
  'decimals that are one number apart from their last digit'() {
    const texts = ['1.00000000000000000002', '1.00000000000000000001'];
    assert.equal(
      Seq.from(texts).minBy((text) => new Decimal(text)),
      texts[1],
    );
  },
  'big.js needs a comparer'() {
    const numbers = Seq.of(Big(10), Big(9));
    assert.throws(() => numbers.min(), /cannot order Big (9|10) and Big (9|10); give a key or a comparer/);
    assert.equal(
      numbers
        .order((a, b) => a.cmp(b))
        .toArray()
        .join(),
      '9,10',
    );
  },
  'two classes do not mix, and the message shows their values'() {
    assert.throws(() => Seq.of(luxonDate(0), Duration.fromMillis(1)).min(), /DateTime 1970-01-01T00:00:00.000Z/);
    assert.throws(() => Seq.of(new Decimal('1.5'), 1).min(), /Decimal 1\.5/);
  },
  'equals() without hashCode() leaves identity'() {
    for (const make of [() => luxonDate(0), () => new Decimal(1), () => Buffer.from('a')])
      assert.equal(Seq.of(make(), make()).distinct().count(), 2);
  },
});
