/** Hashing an instance that has `equals()` and no `hashCode()`. */

interface Foreign {
  equals(other: unknown): unknown;
  _bsontype?: string;
  toExponential?(): string;
  isLuxonDateTime?: boolean;
  isLuxonDuration?: boolean;
  isLuxonInterval?: boolean;
  toObject(): object;
  start: number;
  end: number;
}

function knownText(value: Foreign): string | undefined {
  if (value._bsontype) return `${value}`;
  // Unlike `toString` and `valueOf`, this depends on no setting and drops the sign of zero.
  if (typeof value.toExponential === 'function') return value.toExponential();
  if (value.isLuxonDateTime) return `${+value}`;
  if (value.isLuxonInterval) return `${+value.start} ${+value.end}`;
  // Equal durations may differ in milliseconds, as the length of a month is a setting.
  if (!value.isLuxonDuration) return undefined;
  const units = Object.entries(value.toObject()).filter((unit) => unit[1]);
  return `${units.sort()}`;
}

/**
 * What equal instances are sure to share. An unknown `equals()` may ignore any field and any part of a text, so for such
 * a class that is nothing. A NaN or an invalid date equals no other, and stands for itself.
 */
export function sharedByEquals(value: object): unknown {
  const text = knownText(value as Foreign);
  return text === undefined || (value as Foreign).equals(value) ? text : value;
}
