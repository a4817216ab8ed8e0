import { Seq } from '../../lib';

it('makes __proto__ a key like any other', () => {
  const object = Seq.of(['__proto__', { polluted: true }]).toObject();
  expect([Object.keys(object), object.polluted]).toEqual([['__proto__'], undefined]);
});
