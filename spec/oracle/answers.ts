/** The recorded answers of System.Linq, and how ours are compared with them. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Comparer, Equality, Seq } from '../../lib';
import { gen } from '../support/values';

export const recorded = readFileSync(join(__dirname, 'answers.jsonl'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

/** The twins of the helpers in prelude.cs. */
export const scope = {
  Seq,
  Comparer,
  Equality,
  ints: Seq.of,
  stream: (...items) => Seq.from(() => gen(...items)),
  intOf: (n) => n,
  boolOf: (n) => n % 2 === 1,
  doubleOf: (n) => (n === 1 ? NaN : n * 0.3),
  nullableOf: (n) => (n === 1 ? null : n),
  stringOf: (n) => ['b', null, '', 'ab', 'a', 'abc'][n],
  wordOf: (n) => ['b', 'A', 'a', 'B', 'Ab', 'aB', 'c'][n % 7],
  dateOf: (n) => new Date(Date.UTC(2020, 0, 1 + n)),
  boolToInt: Number,
  doubleToInt: (value) => (Number.isNaN(value) ? 7 : Math.trunc(value * 4)),
  nullableToInt: (value) => value ?? 5,
  stringToInt: (value) => value?.length ?? 4,
  dateToInt: (value) => value.getUTCDate(),
};

function asJson(_, value) {
  if (value instanceof Map || value instanceof Set) return [...value];
  if (Number.isNaN(value)) return 'NaN';
  return typeof value === 'string' ? value.replace(/T00:.*/, '') : value;
}

export const runQuery = (query, names) =>
  new Function(...Object.keys(names), `return ${query}`)(...Object.values(names));

/** A plain result, in the form of the recorded ones. */
export const answerOf = (value) => (value === undefined ? {} : { value: JSON.parse(JSON.stringify(value, asJson)) });

const errors = {
  'InvalidOperationException: Sequence contains no elements': 'EMPTY',
  'InvalidOperationException: Sequence contains no matching element': 'NO_MATCH',
  'InvalidOperationException: Sequence contains more than one element': 'MORE_THAN_ONE',
  'InvalidOperationException: Sequence contains more than one matching element': 'MORE_THAN_ONE',
  'ArgumentException: An item with the same key has already been added': 'DUPLICATE_KEY',
  'ArgumentOutOfRangeException: Specified argument was out of the range of valid values': 'RangeError',
  'ArgumentOutOfRangeException: Index was out of range': 'RangeError',
};

/** The intended differences. Each says how to know it from .NET's answer and ours. */
const differences = {
  'default(T) is undefined': ({ ts, isDefault }, ours) =>
    /OrDefault\(/.test(ts) && isDefault && isDeepStrictEqual(ours, {}),
  'min, max and average of no value throw EMPTY, also for a nullable type': ({ ts, value }, ours) =>
    /\.(min|max|average)\(/.test(ts) && value === null && ours.error === 'EMPTY',
  'null is a key like any other in toDictionary': ({ ts, error }, ours) =>
    /\.toDictionary\(/.test(ts) &&
    error?.startsWith('ArgumentNullException') &&
    (ours.error === 'DUPLICATE_KEY' || ours.value.some(([key]) => key === null)),
  'strings go by code unit, not by culture': ({ ts, value }, ours) =>
    ts.endsWith('.orderBy(x => x)') && isDeepStrictEqual(ours.value, [...value].sort()),
};

/** `answers` has ours for each recorded query. */
export function expectAgreement(answers) {
  const met = new Set();
  const disagreements = recorded.flatMap((record, index) => {
    const theirs = record.error ? { error: errors[record.error] } : { value: record.value };
    const ours = answers[index];
    if (JSON.stringify(ours) === JSON.stringify(theirs)) return [];
    const difference = Object.keys(differences).find((name) => differences[name](record, ours));
    if (difference) met.add(difference);
    return difference ? [] : [JSON.stringify({ ...record, ours })];
  });
  expect(disagreements.slice(0, 5)).toEqual([]);
  expect(met).toEqual(new Set(Object.keys(differences)));
}
