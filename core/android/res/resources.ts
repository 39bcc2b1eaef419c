import { runningThread } from '../os/thread.ts';
import { RuntimeException } from '../os/throwable.ts';
import { decide } from '../os/tracing.ts';
import { Configuration } from './configuration.ts';
import { type DisplayMetrics, displayMetricsOf } from './metrics.ts';
import { chooseBest } from './resource-choice.ts';
import type { ResourceTable, ResourceType, ResourceValue } from './resource-table.ts';

export { type ResourceSpec, ResourceTable } from './resource-table.ts';

/** No folder that suits the configuration has the resource. */
export class NotFoundException extends RuntimeException {
  override name = 'Resources$NotFoundException';
  override packageName = 'android.content.res';
}

/** An app's resources. Each lookup chooses the folder that best suits the current configuration. */
export class Resources {
  static readonly NotFoundException = NotFoundException;

  private readonly table: ResourceTable;
  private readonly configuration: Configuration;

  /** @internal */
  constructor(table: ResourceTable, configuration: Configuration) {
    this.table = table;
    this.configuration = new Configuration(configuration);
  }

  /** The live configuration: it changes in place, so copy it to compare it later. */
  getConfiguration(): Configuration {
    return this.configuration;
  }

  /** The window's size in pixels, and the density. */
  getDisplayMetrics(): DisplayMetrics {
    return displayMetricsOf(this.getConfiguration());
  }

  /** Changes what these Resources choose by, until the system's next change. Nobody is told, and no view is redone. */
  updateConfiguration(config: Configuration, _metrics?: unknown): void {
    this.getConfiguration().updateFrom(config);
  }

  /** A string from a `values` folder. */
  getString(name: string): string {
    return this.getValue('string', name) as string;
  }

  /** A number from a `values` folder. */
  getInteger(name: string): number {
    return this.getValue('integer', name) as number;
  }

  /** A boolean from a `values` folder. */
  getBoolean(name: string): boolean {
    return this.getValue('bool', name) as boolean;
  }

  /** The string that stands for a picture in a `drawable` folder. */
  getDrawable(name: string): string {
    return this.getValue('drawable', name) as string;
  }

  /** The function that makes a `layout` folder's views. */
  getLayout(name: string): () => unknown {
    return this.getValue('layout', name) as () => unknown;
  }

  private getValue(type: ResourceType, name: string): ResourceValue {
    const candidates = this.table.candidates(type, name);
    const best = chooseBest(candidates, { config: this.getConfiguration(), facts: this.table.facts });
    if (runningThread()) {
      decide('resource-choice', null, {
        outcome: best?.folder.name ?? 'none',
        resource: `${type}/${name}`,
        candidates: candidates.map(({ folder }) => folder.name).join(', '),
      });
    }
    if (!best) throw new NotFoundException(`Resource ${type}/${name}`);
    return best.value;
  }
}
