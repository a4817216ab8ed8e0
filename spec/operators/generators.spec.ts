import { Seq } from '../../lib';
import { DISPOSE } from '../../lib/engine/protocol';
import { failureOf, thrown } from '../support/values';
import { inWorld } from '../support/world';

describe('generate, unfold and defer', () => {
  it('compute no item that is not wanted', () => {
    const next = jest.fn((x) => x * 2);
    expect(Seq.generate(1, next).take(3).toArray()).toEqual([1, 2, 4]);
    expect(next.mock.calls).toEqual([[1], [2]]);
    const step = jest.fn((n) => [-n, n + 1]);
    expect(Seq.unfold(1, step).take(2).toArray()).toEqual([-1, -2]);
    expect(step.mock.calls).toEqual([[1], [2]]);
  });

  it('knows that generate is endless', () => {
    expect(failureOf(() => Seq.generate(1, (x) => x).toArray())).toBe('ENDLESS');
  });

  it('ends unfold on null too, and refuses what is no pair', () => {
    expect(Seq.unfold({ value: 1, next: null }, (link) => link && [link.value, link.next]).toArray()).toEqual([1]);
    for (const result of [false, 'ab', [1]]) {
      expect(() => Seq.unfold(0, () => result).first()).toThrow(/^unfold: the callback's result must be/);
    }
  });

  it('calls the factory of defer only when a run reaches it', () => {
    const factory = jest.fn(() => [2]);
    expect(Seq.of(1).concat(Seq.defer(factory)).first()).toBe(1);
    expect(factory).not.toHaveBeenCalled();
  });
});

describe('using', () => {
  it('releases after the items are closed, once for each run', () => {
    const world = inWorld((world) => {
      const seq = Seq.using(
        () => 'r',
        () => world.iterator([1, 2]),
        world.fn(() => {}),
      );
      seq.first();
      thrown(() => seq.single());
    });
    expect(world.log).toEqual(['next a', 'return a', 'call r', 'next b', 'next b', 'return b', 'call r']);
  });

  it('releases if the items cannot be made, and not if nothing was acquired', () => {
    const release = jest.fn();
    expect(
      failureOf(() =>
        Seq.using(
          () => JSON.parse('{'),
          () => [],
          release,
        ).consume(),
      ),
    ).toBe('SyntaxError');
    expect(failureOf(() => Seq.using(() => '{', JSON.parse, release).consume())).toBe('SyntaxError');
    expect(release.mock.calls).toEqual([['{']]);
  });

  it('prefers Symbol.dispose to dispose() to close(), and calls it as a method', () => {
    for (const names of [[DISPOSE, 'dispose', 'close'], ['dispose', 'close'], ['close']]) {
      const resource = { calls: [] };
      for (const name of names)
        resource[name] = function () {
          this.calls.push(name);
        };
      Seq.using(
        () => resource,
        () => [1],
      ).consume();
      expect(resource.calls).toEqual([names[0]]);
    }
  });

  it('refuses a resource that it cannot release, before using it', () => {
    const use = jest.fn();
    for (const resource of [{}, undefined]) {
      expect(() => Seq.using(() => resource, use).consume()).toThrow(/^using: the resource must be .*; pass release$/);
    }
    expect(use).not.toHaveBeenCalled();
  });
});

describe.each(['traverseDepthFirst', 'traverseBreadthFirst'])('%s', (method) => {
  it('ends on a cycle, and tells nodes apart by identity unless it has a key', () => {
    const root = { id: 0 };
    const children = (node) => (node === root ? [{ id: 1 }, root, { id: 1 }] : [root]);
    expect(Seq[method](root, children).count()).toBe(3);
    expect(Seq[method](root, children, { key: (node) => node }).count()).toBe(2);
  });

  it('walks a path that is a million deep', () => {
    expect(Seq[method](1, (n) => (n < 1e6 ? [n + 1] : [])).last()).toBe(1e6);
  });

  it('asks for the children of a node only when one is wanted', () => {
    const children = jest.fn((n) => [n + 1]);
    expect(Seq[method](0, children).take(3).toArray()).toEqual([0, 1, 2]);
    expect(children.mock.calls).toEqual([[0], [1]]);
  });

  it('is not changed by a later change to its options', () => {
    const options = {};
    const seq = Seq[method](0, () => [0], options);
    options.revisit = 'always';
    expect(seq.take(2).toArray()).toEqual([0]);
  });

  it('says so if children gives no source', () => {
    expect(() => Seq[method](0, () => undefined).toArray()).toThrow(new RegExp(`^${method}: .*emptyIfNull`));
  });
});

describe('traversal', () => {
  it('takes from a tree in which every node has endless children', () => {
    const children = (path) => Seq.infiniteSequence(0).select((n) => path + n);
    expect(Seq.traverseDepthFirst('', children).take(4).toArray()).toEqual(['', '0', '00', '000']);
    expect(Seq.traverseBreadthFirst('', children).take(4).toArray()).toEqual(['', '0', '1', '2']);
  });

  it('visits a shared node once, or by each path without a cycle', () => {
    const graph = { a: 'bc', b: 'd', c: 'd', d: 'a' };
    const walk = (revisit) =>
      Seq.traverseDepthFirst('a', (node) => graph[node], { revisit })
        .take(7)
        .join('');
    expect(['never', 'unlessAncestor', 'always'].map(walk)).toEqual(['abdc', 'abdcd', 'abdabda']);
  });

  it('closes the open children on an early exit, the last opened first', () => {
    const closed = (method) =>
      inWorld((world) => Seq[method](1, (n) => world.iterable([2 * n, 2 * n + 1], `${n}`)).elementAt(3)).events(
        'return',
      );
    expect(closed('traverseDepthFirst')).toEqual(['return 4', 'return 2', 'return 1']);
    expect(closed('traverseBreadthFirst')).toEqual(['return 2']);
  });

  it('closes the children of a path that is 100,000 deep', () => {
    const world = inWorld((world) => Seq.traverseDepthFirst(0, (n) => world.iterator([n + 1], 'x')).elementAt(100_000));
    expect(world.events('return')).toHaveLength(100_000);
  });
});
