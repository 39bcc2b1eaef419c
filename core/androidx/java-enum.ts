/** A constant of a Java enum. Compare it with `===`; as text it is its name. */
export class JavaEnum<Name extends string = string> {
  /** @internal A field, so that `toEqual` tells constants apart. */
  readonly constant: Name;
  readonly #ordinal: number;

  /** @internal */
  constructor(name: Name, ordinal: number) {
    this.constant = name;
    this.#ordinal = ordinal;
  }

  name(): Name {
    return this.constant;
  }

  ordinal(): number {
    return this.#ordinal;
  }

  compareTo(other: JavaEnum<Name>): number {
    return this.#ordinal - other.#ordinal;
  }

  /** @internal Kotlin's `state >= STARTED` compares positions, where JavaScript would compare names. */
  [Symbol.toPrimitive](hint: string): number | Name {
    return hint === 'number' ? this.#ordinal : this.constant;
  }

  toString(): Name {
    return this.constant;
  }
}
