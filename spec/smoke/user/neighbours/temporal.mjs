/** Temporal values as items and keys, from two polyfills and from the runtime where it has them. */
import assert from 'node:assert/strict';
import { Temporal as reference } from '@js-temporal/polyfill';
import { Temporal as small } from 'temporal-polyfill';
import { Comparer, Dictionary, Equality, HashSet, Seq } from 'seqline';
import { runChecks } from './check.mjs';

const implementations = { '@js-temporal/polyfill': reference, 'temporal-polyfill': small };
if (globalThis.Temporal) implementations.native = globalThis.Temporal;

/** An earlier and a later value of each type. */
const TEXTS = {
  Instant: ['1969-01-01T00:00:00.000000001Z', '1969-01-01T00:00:00.000000002Z'],
  ZonedDateTime: ['2024-10-27T02:30+02:00[Europe/Oslo]', '2024-10-27T02:30+01:00[Europe/Oslo]'],
  PlainDate: ['-000001-01-09', '2024-01-10'],
  PlainTime: ['09:00', '10:00'],
  PlainDateTime: ['2024-01-01T09:00', '2024-01-01T10:00'],
  PlainYearMonth: ['2024-09', '2024-10'],
  PlainMonthDay: ['02-29', '03-01'],
};

const checks = {};
for (const [name, Temporal] of Object.entries(implementations)) {
  for (const [type, texts] of Object.entries(TEXTS)) {
    const value = (index) => Temporal[type].from(texts[index]);
    checks[`${name}: ${type}`] = () => {
      for (const key of [value, (index) => [1, value(index)], (index) => ({ at: [{ on: value(index) }] })]) {
        const keys = Seq.of(0, 1, 0).select(key);
        assert.equal(keys.distinct().count(), 2);
        assert.deepEqual(
          Seq.of(0, 1, 0)
            .groupBy(key)
            .select((group) => group.count())
            .toArray(),
          [2, 1],
        );
        assert.deepEqual(
          Seq.of(0, 1)
            .join([1], key, key, (a, b) => a + b)
            .toArray(),
          [2],
        );
        assert.equal(keys.except([key(0)]).count(), 1);
        assert.ok(keys.contains(key(1)) && keys.sequenceEqual(keys.toArray()));
        assert.ok(new HashSet(keys).delete(key(1)));
        assert.equal(new Dictionary([[key(0), 'found']]).get(key(0)), 'found');
      }
      for (const other of Object.values(implementations)) {
        const foreign = other[type].from(texts[0]);
        assert.equal(Seq.of(value(0), foreign, value(1)).distinct().count(), 2);
        if (type !== 'PlainMonthDay') assert.equal(Comparer.default(value(1), foreign), 1);
      }
      if (type === 'PlainMonthDay') {
        const message = /cannot order Temporal.PlainMonthDay 0\d-\d\d and Temporal.PlainMonthDay 0\d-\d\d/;
        return assert.throws(() => Seq.of(1, 0).orderBy(value).toArray(), message);
      }
      assert.deepEqual(Seq.of(1, 0).orderBy(value).toArray(), [0, 1]);
      assert.deepEqual([Seq.of(1, 0).minBy(value), Seq.of(0, 1).maxBy(value)], [0, 1]);
    };
  }

  checks[`${name}: time zones and calendars are equal as equals() says`] = () => {
    const instant = Temporal.Instant.from('2024-01-01T00:00Z');
    const zones = ['Asia/Calcutta', 'Asia/Kolkata', 'Asia/Colombo', '+05:30', 'UTC', 'Etc/UTC', '+00:00'];
    const date = Temporal.PlainDate.from('2024-01-01');
    for (const values of [
      zones.map((zone) => instant.toZonedDateTimeISO(zone)),
      ['iso8601', 'gregory', 'GREGORY'].map((calendar) => date.withCalendar(calendar)),
    ]) {
      for (const a of values) for (const b of values) assert.equal(new HashSet([a]).has(b), a.equals(b), `${a} ${b}`);
    }
    assert.equal(
      Seq.of(0, 1)
        .distinctBy((index) => instant.toZonedDateTimeISO(zones[index]))
        .count(),
      1,
    );
  };

  checks[`${name}: types do not mix`] = () => {
    const date = Temporal.PlainDate.from('2024-01-01');
    assert.equal(Equality.default.equals(date, date.toPlainDateTime()), false);
    assert.throws(() => Comparer.default(date, date.toPlainDateTime()), /PlainDate 2024-01-01 and .* 2024-01-01T00:00/);
    assert.throws(() => Seq.of(1, 2).toDictionary(() => date), /the key Temporal.PlainDate 2024-01-01 comes twice/);
  };

  checks[`${name}: durations have an order, and no equality`] = () => {
    const durations = Seq.of('PT2H', 'PT90M', 'PT2H').select((text) => Temporal.Duration.from(text));
    assert.equal(durations.distinct().order().select(String).toArray().join(), 'PT90M,PT2H,PT2H');
  };
}
runChecks(checks);
