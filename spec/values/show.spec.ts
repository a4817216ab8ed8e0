import { Dictionary, Seq } from '../../lib';
import { show } from '../../lib/values/show';
import { reactive } from '../collections/reactive';

const fail = () => {
  throw new Error('from the value');
};
const revoked = (target) => {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
};
const withGetter = (target, key, get) => Object.defineProperty(target, key, { get });
class Point {
  x = 1;
}

it.each(
  [
    [reactive(new Map([['a', 1]])), 'Map [["a", 1]]'],
    [reactive(new Set([1])), 'Set [1]'],
    [reactive(new Dictionary([['a', 1]])), 'Map [["a", 1]]'],
    [new Proxy(new Map([['a', 1]]), {}), 'Map [unreadable]'],
    [new Proxy(new Date(0), {}), 'Date [unreadable]'],
    [revoked({}), '[unreadable]'],
    [revoked(() => {}), '[unreadable]'],
    [{ a: revoked([]), b: 1 }, '{ a: [unreadable], b: 1 }'],
    [new Proxy({}, { ownKeys: fail }), '[unreadable]'],
    [withGetter([], 0, fail), 'Array [unreadable]'],
    [withGetter(new Point(), Symbol.toStringTag, fail), 'Point { x: 1 }'],
    [withGetter(new Point(), Symbol.toStringTag, Symbol), 'Point { x: 1 }'],
    [withGetter(new Point(), 'constructor', fail), '[unreadable]'],
    [withGetter(class {}, 'name', Symbol), 'Function [unreadable]'],
    [Object.assign(new Point(), { valueOf: fail, toString: fail }), expect.stringMatching(/^Point \{ x: 1, /)],
    [Object.setPrototypeOf({ x: 1 }, { constructor: Point, toString: fail }), 'Point { x: 1 }'],
    [new RangeError('far'), 'RangeError: far'],
    [/a/g, 'RegExp /a/g'],
  ].map(([value, text]) => [() => value, text]),
)('shows value %#, and keeps the error that the text is for', (value, text) => {
  expect(show(value())).toEqual(text);
  expect(() => Seq.of().take(value())).toThrow(`take: count must be an integer or Infinity, got ${show(value())}`);
});

it('shows a sequence over a reactive collection', () => {
  expect(String(Seq.from(reactive(new Map([['a', 1]]))))).toBe('Seq.from(Map [["a", 1]])');
});
