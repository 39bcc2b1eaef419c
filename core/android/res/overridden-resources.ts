import { Configuration } from './configuration.ts';
import { Resources, type ResourceTable } from './resources.ts';

/** Resources that follow others, except in the fields that `override` defines. */
export class OverriddenResources extends Resources {
  readonly #base: Resources;
  readonly #override: Configuration;
  #followed = new Configuration();

  constructor(table: ResourceTable, base: Resources, override: Configuration) {
    super(table, base.getConfiguration());
    this.#base = base;
    this.#override = new Configuration(override);
    this.#override.seq = 0;
  }

  override getConfiguration(): Configuration {
    const [own, base] = [super.getConfiguration(), this.#base.getConfiguration()];
    if (this.#followed.seq === base.seq && this.#followed.diff(base) === 0) return own;
    this.#followed = new Configuration(base);
    own.updateFrom(base);
    own.updateFrom(this.#override);
    return own;
  }
}
