import { runningThread } from '../os/thread.ts';
import { RuntimeException } from '../os/throwable.ts';
import { decide } from '../os/tracing.ts';
import { Configuration } from './configuration.ts';
import { type QualifierKind, ROUNDS, type Setting } from './qualifiers.ts';
import type { Candidate, Folder, ResourceTable, ResourceType, ResourceValue } from './resource-table.ts';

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

  /** @internal */
  updateConfiguration(config: Configuration): void {
    this.configuration.updateFrom(config);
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
    const best = chooseBest(candidates, { config: this.configuration, facts: this.table.facts });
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

/** Drops the folders that contradict the device, then keeps the best fit of each qualifier in turn. */
function chooseBest(candidates: readonly Candidate[], setting: Setting): Candidate | undefined {
  let left = candidates.filter(({ folder }) =>
    [...folder.qualifiers].every(([kind, word]) => kind.fit(word, setting) !== null),
  );
  for (const kinds of ROUNDS) {
    if (left.length < 2) break;
    const fits = left.map(({ folder }) => kinds.reduce((sum, kind) => sum + fitOf(folder, kind, setting), 0));
    const best = Math.max(...fits);
    left = left.filter((_, index) => fits[index] === best);
  }
  return left[0];
}

/** An implied word loses to the same word spelled out. */
const IMPLIED_WEIGHT = 0.999;

function fitOf({ qualifiers }: Folder, kind: QualifierKind, setting: Setting): number {
  const word = qualifiers.get(kind);
  if (word) return kind.fit(word, setting) ?? 0;
  return kind.implied ? (kind.fit(kind.implied, setting) ?? 0) * IMPLIED_WEIGHT : 0;
}
