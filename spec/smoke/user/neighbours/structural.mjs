/** The values of other libraries as keys under `Equality.structural`, and a `ValueObject` away from home. */
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { Temporal } from '@js-temporal/polyfill';
import { Long, ObjectId, UUID } from 'bson';
import Decimal from 'decimal.js';
import { DateTime, Duration, Interval } from 'luxon';
import { Equality, HashSet, Seq, ValueObject } from 'seqline';
import { reactive } from 'vue';
import { runChecks } from './check.mjs';

const require = createRequire(import.meta.url);
const { structural } = Equality;
const count = (...values) => Seq.from(values).distinct(structural).count();
const hex = (index, length) => index.toString(16).padStart(length, '0');
const KEYS = 1000;

/** Groups each key twice over, alone and nested, and counts the calls of its class's own `equals`. */
const linear = (make, groups) => () => {
  let owner = make(0);
  while (!Object.hasOwn(owner, 'equals')) owner = Object.getPrototypeOf(owner);
  const { equals } = owner;
  for (const key of [make, (index) => ({ in: [new Set([make(index)])] })]) {
    let calls = 0;
    owner.equals = function (other) {
      calls++;
      return equals.call(this, other);
    };
    const keys = Seq.range(0, 2 * KEYS).select((index) => key(index % KEYS));
    const found = keys.distinct(structural).count();
    owner.equals = equals;
    assert.equal(found, groups ?? KEYS);
    assert.ok(calls <= 30 * KEYS, `${calls} calls`);
  }
};

runChecks({
  ObjectId: linear((index) => new ObjectId(hex(index, 24))),
  UUID: linear((index) => new UUID(hex(index, 32))),
  Long: linear((index) => Long.fromInt(index)),
  Decimal: linear((index) => new Decimal(`1.${'0'.repeat(30)}${index}1`)),
  'Decimal NaN': linear(() => new Decimal(NaN), 2 * KEYS),
  Buffer: linear((index) => Buffer.from(hex(index, 200))),
  DateTime: linear((index) => DateTime.fromMillis(index)),
  'invalid DateTime': linear(() => DateTime.invalid('none'), 2 * KEYS),
  Duration: linear((index) => Duration.fromObject({ hours: index })),
  Interval: linear((index) => Interval.after(DateTime.fromMillis(0), index)),
  Temporal: linear((index) => Temporal.Instant.fromEpochMilliseconds(index)),
  'the hash agrees with equals()'() {
    const Terse = Decimal.clone({ toExpPos: 1 });
    assert.equal(count(new Decimal('1.0'), new Decimal('1.00')), 1);
    assert.equal(count(new Decimal(0), new Decimal('-0')), 1);
    assert.equal(count(new Decimal(100), new Terse(100), reactive(new Decimal(100))), 1);
    const longTerm = Duration.fromObject({ days: 0, months: 1 }, { conversionAccuracy: 'longterm' });
    assert.equal(count(Duration.fromObject({ months: 1 }), longTerm), 1);
    assert.equal(count(Duration.fromObject({ hours: 1 }), Duration.fromObject({ minutes: 60 })), 2);
    assert.equal(count(...['utc', 'Europe/Oslo', 'utc'].map((zone) => DateTime.fromMillis(0, { zone }))), 2);
    assert.equal(count(new ObjectId(hex(1, 24)), new (require('bson').ObjectId)(hex(1, 24))), 1);
  },
  'types do not mix'() {
    const id = hex(1, 24);
    const values = [new ObjectId(id), id, new Decimal(1), 1, Long.ONE, Buffer.from(id), DateTime.fromMillis(1)];
    for (const a of values) for (const b of values) assert.equal(structural.equals(a, b), a === b);
  },
  'a ValueObject behind Vue, and from the other module format'() {
    assert.notEqual(require('seqline').ValueObject, ValueObject);
    for (const Base of [ValueObject, require('seqline').ValueObject]) {
      class Ring extends Base {
        constructor(id) {
          super();
          Object.assign(this, { id: [id], next: this });
        }
      }
      const rings = [new Ring(1), reactive(new Ring(1)), new Ring(2)];
      assert.deepEqual([new HashSet(rings).size, count(...rings), rings[1].equals(rings[0])], [2, 2, true]);
    }
  },
});
