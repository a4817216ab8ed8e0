import { Comparer, Seq } from '../../lib';

class Box {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}
class ByCompare extends Box {
  static compare = (a, b) => a.value - b.value;
  comparedTo = () => 0;
}
class Decimal extends Box {
  comparedTo(other) {
    return this.value - other.value;
  }
  valueOf() {
    return String(this.value);
  }
  toString() {
    return String(this.value);
  }
}
class NullForNaN extends Box {
  comparedTo(other) {
    return Number.isNaN(this.value + other.value) ? null : this.value - other.value;
  }
}
class Moment extends Box {
  valueOf() {
    return this.value;
  }
}
class LaterMoment extends Moment {}
class Span extends Box {
  valueOf() {
    return this.value;
  }
}
class Text extends Box {
  valueOf() {
    return String(this.value);
  }
}
class Strict extends Box {
  valueOf() {
    throw new Error('no valueOf');
  }
}

describe('two objects of one class', () => {
  it.each([
    ['its static compare, before all else', (x) => new ByCompare(x)],
    ['its comparedTo, before its valueOf', (x) => new Decimal(x)],
    ['a valueOf that gives a number', (x) => new Moment(x)],
    ['a valueOf that gives a bigint', (x) => new Moment(BigInt(x))],
    ['the method of their base class', (x) => (x % 2 ? new LaterMoment(x) : new Moment(x))],
    ['the same behind a proxy', (x) => new Proxy(Object(x), { get: (_, key) => ({ valueOf: () => x })[key] })],
  ])('are ordered by %s', (_, key) => {
    const numbers = Seq.of(10, 9, 100, -1);
    expect(numbers.orderBy(key).toArray()).toEqual([-1, 9, 10, 100]);
    expect(numbers.orderByDescending((x) => [0, key(x)]).toArray()).toEqual([100, 10, 9, -1]);
    expect([numbers.minBy(key), numbers.maxBy(key)]).toEqual([-1, 100]);
  });

  it.each([Decimal, NullForNaN, Moment])('have NaN first (%p)', (Type) => {
    expect(
      Seq.of(2, NaN, 1, NaN, 0)
        .orderBy((x) => new Type(x))
        .toArray(),
    ).toEqual([NaN, NaN, 0, 1, 2]);
  });

  it('must get a number from their method', () => {
    class Wrong {
      static compare = () => true;
    }
    expect(() => Comparer.default(new Wrong(), new Wrong())).toThrow(
      'the result of compare must be a number, got true',
    );
  });
});

it.each([
  [new Text(10), new Text(9), 'Text {} and Text {}'],
  [new Strict(1), new Strict(2), 'Strict {} and Strict {}'],
  [new Box(1), new Box(2), 'Box {} and Box {}'],
  [new Moment(1), new Span(2), 'Moment 1 and Span 2'],
  [new Decimal(1.5), 2, 'Decimal 1.5 and 2'],
  [new Decimal(1), new NullForNaN(2), 'Decimal 1 and NullForNaN {}'],
  [new ByCompare(1), Object.create(null), 'and {}'],
])('refuses keys that have no order in common, and shows them (%#)', (a, b, text) => {
  expect(() => Comparer.default(a, b)).toThrow(`${text}; give a key or a comparer`);
});
