import { Dictionary, Equality, HashSet, Seq, ValueObject } from '../../lib';

const { structural } = Equality;

class Plain {
  constructor(fields) {
    Object.assign(this, fields);
  }
}
class Value extends ValueObject {
  constructor(fields) {
    super();
    Object.assign(this, fields);
  }
}

function expectEqual(equality, a, b, expected) {
  for (const wrap of [(x) => x, (x) => ({ in: [new Value({ x })] })]) {
    const [left, right] = [wrap(a), wrap(b)];
    expect([equality.equals(left, right), equality.equals(right, left)]).toEqual([expected, expected]);
    expect(new HashSet([left, right], equality).size).toBe(expected ? 1 : 2);
    if (expected) expect(equality.hash(left)).toBe(equality.hash(right));
  }
}

/** Each comparison of two keys reads `probe` first, so its reads are at least the comparisons. */
function expectLinear(equality, make) {
  let reads = 0;
  const key = (index) => ({
    get probe() {
      return (reads++, 0);
    },
    value: make(index % 500),
  });
  expect(Seq.range(0, 1000).distinctBy(key, equality).count()).toBe(500);
  expect(reads).toBeLessThan(12_000);
}

describe('ValueObject', () => {
  class Child extends Value {}
  class Unit extends ValueObject {}
  class Secret extends ValueObject {
    #value;
    constructor(value) {
      super();
      this.#value = value;
    }
    get value() {
      return this.#value;
    }
  }
  class Told extends Secret {
    equals(other) {
      return super.equals(other) && this.value === other.value;
    }
    hashCode() {
      return super.hashCode() ^ this.value;
    }
  }
  class ById extends Value {
    equals(other) {
      return this.id === other.id;
    }
  }
  class OwnHash extends Value {
    hashCode() {
      return 1;
    }
  }
  const ring = (...ids) => {
    const nodes = ids.map((id) => new Value({ id }));
    return nodes.map((node, index) => Object.assign(node, { next: nodes[(index + 1) % ids.length] }))[0];
  };

  it.each([
    ['equal fields in any order', new Value({ a: [1], b: NaN }), new Value({ b: NaN, a: [1] }), true],
    ['another field', new Value({ a: 1 }), new Value({ a: 2 }), false],
    ['a subclass', new Value({ a: 1 }), new Child({ a: 1 }), false],
    ['a plain object', new Value({ a: 1 }), { a: 1 }, false],
    ['no fields', new Unit(), new Unit(), true],
    ['only private fields', new Secret(1), new Secret(2), false],
    ['overrides that call super', new Told(1), new Told(1), true],
    ['overrides that differ', new Told(1), new Told(2), false],
    ['an override of equals alone', new ById({ id: 1, a: 1 }), new ById({ id: 1, a: 2 }), true],
    ['an override of hashCode alone', new OwnHash({ a: 1 }), new OwnHash({ a: 1 }), true],
    ['a proxy', new Value({ a: 1 }), new Proxy(new Value({ a: 1 }), {}), true],
    ['equal cycles', ring(1, 2), ring(1, 2, 1, 2), true],
    ['different cycles', ring(1, 2), ring(1, 2, 1, 3), false],
  ])('%s', (_, a, b, expected) => {
    expectEqual(Equality.default, a, b, expected);
    expectEqual(structural, a, b, expected);
    expect(a.equals(b)).toBe(expected);
  });

  it('is a key by default, with the hash code of an equal value', () => {
    expect(new Dictionary([[ring(1), 'found']]).get(ring(1))).toBe('found');
    expect(ring(1, 2).hashCode()).toBe(ring(1, 2, 1, 2).hashCode());
  });

  it.each([(index) => new Value({ index }), (index) => ring(0, 0, 0, 0, 0, 0, index), (index) => new Told(index)])(
    'groups in linear time (%#)',
    (make) => expectLinear(Equality.default, make),
  );
});

describe('Equality.structural', () => {
  class Loose extends Plain {
    equals(other) {
      return this.id === other.id;
    }
    valueOf() {
      return this.note;
    }
    toString() {
      return this.note;
    }
  }
  class Opaque {}
  const set = (...items) => new Set(items);
  const map = (fields) => new Map(Object.entries(fields));
  const loose = (id, note = 0) => new Loose({ id, note });
  const failure = (message) => Object.assign(new Error(message), { code: 1 });
  const clique = (ids) => {
    const nodes = ids.map((id) => new Plain({ id }));
    for (const node of nodes) node.others = new Set(nodes.filter((other) => other !== node));
    return nodes[0];
  };
  const chain = (end) => Seq.range(0, 5000).aggregate(end, (inner) => set(inner));
  const ids = Seq.range(0, 14).toArray();

  it.each([
    ['instances', new Plain({ a: set(1) }), new Plain({ a: set(1) }), true],
    ['an instance and a record', new Plain({ a: 1 }), { a: 1 }, false],
    ['no visible field', new Opaque(), new Opaque(), false],
    ['regular expressions', /a/, /b/, false],
    ['errors', failure('a'), failure('b'), false],
    ['sequences', Seq.of(1), Seq.of(1), false],
    ['an equals() that ignores fields and text', loose(1, 1), loose(1, 2), true],
    ['an equals() that says no', loose(1), loose(2), false],
    ['sets in any order', set(1, [2], [3]), new HashSet([[3], [2], 1]), true],
    ['sets with other repeats', set([1], [1], [2]), set([1], [2], [2]), false],
    ['sets of what has no hash', set(loose(1), loose(2)), set(loose(2), loose(1)), true],
    ['other sets of what has no hash', set(loose(1), loose(1)), set(loose(2), loose(1)), false],
    ['maps in any order', map({ a: [1], b: 2 }), map({ b: 2, a: [1] }), true],
    ['maps with swapped values', map({ a: 1, b: 2 }), map({ a: 2, b: 1 }), false],
    ['a map and a set of pairs', map({ a: 1 }), set(['a', 1]), false],
    ['typed arrays', Float64Array.of(NaN, 0), Float64Array.of(NaN, -0), true],
    ['typed arrays of two types', Int8Array.of(1), Uint8Array.of(1), false],
    ['a Buffer and its bytes', Buffer.of(1), Uint8Array.of(1), true],
    ['equal URLs', new URL('https://EXAMPLE.com'), new URL('https://example.com/'), true],
    ['other URLs', new URL('https://example.com/a'), new URL('https://example.com/b'), false],
    ['dense graphs', clique(ids), clique(ids), true],
    ['graphs whose nodes all look alike', clique([0, 0, 0]), clique([0, 0, 0]), true],
    ['graphs that differ', clique([0, 0, 0, 1]), clique([0, 0, 0, 2]), false],
    ['deep sets', chain(1), chain(1), true],
    ['deep sets that differ', chain(1), chain(2), false],
  ])('%s', (_, a, b, expected) => expectEqual(structural, a, b, expected));

  const bits = (index) => Array.from({ length: 9 }, (_, bit) => (index >> bit) & 1);
  it.each([
    ['instances', (index) => new Plain({ index })],
    ['sets', (index) => set(index, -1)],
    ['sets of points', (index) => new Set(bits(index).map((y, x) => ({ at: [x, y] })))],
    ['maps of flags', (index) => new Map(bits(index).entries())],
    ['long buffers', (index) => Buffer.from(`${index}`.padStart(300))],
    ['typed arrays', (index) => Float32Array.of(index)],
    ['URLs', (index) => new URL(`https://example.com/${index}`)],
  ])('groups %s in linear time', (_, make) => expectLinear(structural, make));
});
