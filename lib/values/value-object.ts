import { equals, sameClass } from './equals';
import { hash } from './hash';
import { isObject } from './kinds';
import { type Equatable, FIELD_EQUALS } from './structure';

/**
 * A base class for values, like C#'s `record`: instances of the same class with equal own fields are equal. `#` fields
 * are not seen, so a class that keeps its value in them overrides `equals` and `hashCode`.
 *
 * @example
 * class Point extends ValueObject { x = 1; y = 2; }
 * Seq.of(new Point(), new Point()).distinct().count(); // => 1
 */
export abstract class ValueObject {
  /**
   * Whether `other` is of the same class and has equal own fields.
   *
   * @example
   * class Point extends ValueObject { x = 1; y = 2; }
   * new Point().equals(new Point()); // => true
   */
  equals(other: unknown): boolean {
    if (this.equals === base.equals) return equals(this, other);
    // The call came through `super`, and `equals(this, other)` would go back to the override.
    return isObject(other) && sameClass(this, other) && equals({ ...this }, { ...other });
  }

  /**
   * A hash of the own fields, which differs from one process to the next. It is 0 in a class that overrides only
   * `equals`, as that may ignore any field.
   *
   * @example
   * class Point extends ValueObject { x = 1; y = 2; }
   * new Point().hashCode() === new Point().hashCode(); // => true
   */
  hashCode(): number {
    return this.equals !== base.equals && this.hashCode === base.hashCode ? 0 : hash({ ...this }, 2);
  }
}

const base: Equatable = ValueObject.prototype;
Object.defineProperty(base, FIELD_EQUALS, { value: base.equals });
