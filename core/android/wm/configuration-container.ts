import type { Details } from '../../trace/events.ts';
import { NO_DETAILS } from '../os/tracing.ts';
import type { Configuration } from '../res/configuration.ts';

/** Anything that others inherit a configuration from. */
export interface ConfigurationParent {
  readonly configuration: Configuration;
}

/** A task or an activity in the configuration tree. It has its parent's configuration, less what it overrides. */
export abstract class ConfigurationContainer implements ConfigurationParent {
  abstract readonly parent: ConfigurationParent;
  #inherited: Configuration | null = null;
  #resolved: Configuration | null = null;
  #described: Details | null = null;

  /** Worked out again only when the parent's is another object, which `ConfigurationTree.invalidate` sees to. */
  get configuration(): Configuration {
    const inherited = this.parent.configuration;
    if (!this.#resolved || inherited !== this.#inherited) {
      this.#inherited = inherited;
      this.#resolved = this.resolveOverrideConfiguration(inherited);
      this.#described = null;
    }
    return this.#resolved;
  }

  /** The fields in which it differs from its parent, in words. */
  describeOverride(): Details {
    const [own, inherited] = [this.configuration, this.parent.configuration];
    if (own === inherited) return NO_DETAILS;
    if (!this.#described) {
      const above = inherited.describe();
      const fields = Object.entries(own.describe()).filter(([field, value]) => value !== above[field]);
      this.#described = Object.fromEntries(fields);
    }
    return this.#described;
  }

  /** Returns `parent` itself if there is nothing to override. */
  protected abstract resolveOverrideConfiguration(parent: Configuration): Configuration;
}
