import { Comparer, Dictionary, Equality, HashSet, Seq } from '../../lib';

let comparisons = 0;

/** Like the real types, it has no fields, converts the argument of `equals`, and knows two names for one time zone. */
function temporalClass(type) {
  const canonical = (value) => String(value.toJSON?.() ?? value).replace('Calcutta', 'Kolkata');
  return class {
    #text;
    constructor(text) {
      this.#text = text;
    }
    static compare(a, b) {
      return canonical(a).localeCompare(canonical(b));
    }
    get [Symbol.toStringTag]() {
      return `Temporal.${type}`;
    }
    equals(other) {
      comparisons++;
      if (typeof other !== 'string' && !(#text in other)) throw new TypeError('not a value of this implementation');
      return canonical(this) === canonical(other);
    }
    toJSON() {
      return this.#text;
    }
    toString() {
      return this.#text;
    }
    valueOf() {
      throw new TypeError('use compare');
    }
  };
}

const [PlainDate, OtherPlainDate, Zoned] = ['PlainDate', 'PlainDate', 'ZonedDateTime'].map(temporalClass);
const date = (day) => new PlainDate(`2024-01-${day}`);

describe('Temporal values', () => {
  it.each([date, (day) => [1, date(day)], (day) => ({ on: [{ day: date(day) }] })])('are keys by value (%#)', (key) => {
    const days = Seq.of(10, 11, 10);
    expect(days.distinctBy(key).toArray()).toEqual([10, 11]);
    expect(days.join([11], key, key, (a, b) => a + b).toArray()).toEqual([22]);
    expect(days.select(key).contains(key(11))).toBe(true);
    expect(new HashSet(days.select(key)).size).toBe(2);
    expect(new Dictionary([[key(10), 'found']]).get(key(10))).toBe('found');
  });

  it('are equal across the names of a time zone, and only if equals() says so', () => {
    const zones = Seq.of('Calcutta', 'Kolkata', 'Colombo');
    const kept = zones.distinctBy((zone) => new Zoned(`2024-01-01T00:00+05:30[Asia/${zone}]`));
    expect(kept.toArray()).toEqual(['Calcutta', 'Colombo']);
  });

  it('are equal and ordered across implementations and subclasses, but not across types', () => {
    class Friendly extends PlainDate {
      toString = () => 'a day in January';
    }
    expect(Seq.of(date(10), new OtherPlainDate('2024-01-10'), new Friendly('2024-01-10')).distinct().count()).toBe(1);
    expect(Comparer.default(date(11), new OtherPlainDate('2024-01-10'))).toBe(1);
    expect(Equality.default.equals(date(10), new Zoned('2024-01-10'))).toBe(false);
    expect(() => Comparer.default(date(10), new Zoned('2024-01-10'))).toThrow(
      'cannot order Temporal.PlainDate 2024-01-10 and Temporal.ZonedDateTime 2024-01-10',
    );
  });

  it('take about one comparison each', () => {
    comparisons = 0;
    expect(
      Seq.range(0, 4000)
        .distinctBy((x) => [date(x % 2000)])
        .count(),
    ).toBe(2000);
    expect(comparisons).toBeLessThan(2100);
  });

  it('leave other objects with equals() and no hashCode() to identity', () => {
    class Id {
      [Symbol.toStringTag] = 'Id';
      equals = () => true;
    }
    expect(Seq.of(new Id(), new Id(), Buffer.from('a'), Buffer.from('a')).distinct().count()).toBe(4);
  });
});
