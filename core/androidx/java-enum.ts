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

  toString(): Name {
    return this.constant;
  }
}
