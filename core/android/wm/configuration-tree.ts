import type { AppPackage } from '../ipc/package.ts';
import { touch } from '../os/tracing.ts';
import { Configuration } from '../res/configuration.ts';
import { applySizeOverride } from '../res/screen-configuration.ts';
import type { ConfigurationParent } from './configuration-container.ts';

/** The root of the tree: the display's configuration, which tasks inherit, and activities from them. */
export class ConfigurationTree implements ConfigurationParent {
  configuration: Configuration;
  /** The language of each app that has chosen its own. */
  readonly appLocales = new Map<AppPackage, string | null>();

  constructor(global: Configuration) {
    this.configuration = global;
  }

  /** What an app overrides wherever it runs: its language and, for an older target, how size is measured. */
  applyAppOverrides(config: Configuration, pkg: AppPackage): Configuration {
    const [sized, locale] = [applySizeOverride(config, pkg.facts), this.appLocales.get(pkg)];
    if (!locale) return sized;
    const own = new Configuration(sized);
    own.setLocale(locale);
    return own;
  }

  /** Something that an override depends on has changed. What is resolved from now on counts as newer. */
  invalidate(): void {
    this.configuration = new Configuration(this.configuration);
    this.configuration.overrideSeq++;
    touch('system');
  }
}
