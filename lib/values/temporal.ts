/** Temporal values, known by their tag, so that those of a polyfill or of another realm count too. */

export interface TemporalValue {
  readonly [Symbol.toStringTag]: string;
  equals(other: unknown): boolean;
  toJSON?(): string;
}

/** `Temporal.PlainDate` and the like, or nothing for any other object. */
export function temporalType(value: object): string | undefined {
  const tag: unknown = (value as TemporalValue)[Symbol.toStringTag];
  return typeof tag === 'string' && tag.startsWith('Temporal.') ? tag : undefined;
}

/** `toJSON` goes first, since a subclass may have a `toString` for people. */
function isoText(value: object): string {
  return (value as TemporalValue).toJSON?.() ?? String(value);
}

/** `b` in a form that the class of `a` reads whole. One implementation knows another's values only as text. */
export function readableBy(a: object, b: object): unknown {
  return a.constructor === b.constructor ? b : isoText(b);
}

/** The types must be the same, since `equals` would convert a date with a time to a date. */
export function equalTemporals(a: object, b: object): boolean {
  return temporalType(a) === temporalType(b) && (a as TemporalValue).equals(readableBy(a, b));
}

/** What to hash: the date, time and offset. The names of time zones and calendars are left out, as they have aliases. */
export function temporalDigits(value: object): string {
  return isoText(value).replace(/(^[a-z]|\[).*/i, '');
}
