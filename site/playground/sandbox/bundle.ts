import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'rolldown';
import { LIBRARIES, type Library } from '../../../core/trace/events.ts';

const pathOf = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const ROOT = pathOf('../../../');
const SHARED = pathOf('shared-modules.ts');
const EAGER_LIBRARIES = pathOf('../../../core/scenario/runner/libraries.ts');
const ENTRY = '\0entry';

export type ScriptName = 'worker' | Library;

export interface Script {
  readonly code: string;
  /** The files that it holds. */
  readonly files: ReadonlySet<string>;
  /** The files that it takes from earlier scripts. */
  readonly borrows: ReadonlySet<string>;
  readonly exports: readonly string[];
}

const keyOf = (file: string): string => relative(ROOT, file).replaceAll('\\', '/');

function entryOf(name: ScriptName, lent: readonly string[], ending: (main: string) => string): string {
  const main = pathOf(name === 'worker' ? 'worker.ts' : `../../../core/scenario/modules/${name}.ts`);
  const modules = [...(name === 'worker' ? [] : [[name, main]]), ...lent.map((file) => [keyOf(file), file])];
  return `import ${JSON.stringify(main)};
    import { announce, share } from ${JSON.stringify(SHARED)};
    ${modules.map(([, file], at) => `import * as m${at} from ${JSON.stringify(file)};`).join('\n')}
    share({ ${modules.map(([key], at) => `${JSON.stringify(key)}: m${at}`).join(', ')} });
    ${ending(JSON.stringify(main))}`;
}

async function bundle(
  name: ScriptName,
  earlier: readonly Script[],
  lent: readonly string[],
  ending: (main: string) => string,
): Promise<Script> {
  const files = new Set<string>();
  const borrows = new Set<string>();
  const layering: Plugin = {
    name: 'layering',
    async resolveId(specifier, importer) {
      if (specifier === ENTRY) return ENTRY;
      const found = await this.resolve(specifier, importer);
      if (!found || found.id.startsWith('\0')) return found;
      const id = found.id === EAGER_LIBRARIES ? SHARED : found.id;
      const isEarlier = earlier.some((script) => script.files.has(id));
      (isEarlier ? borrows : files).add(id);
      return isEarlier ? { id: keyOf(id), external: true } : { ...found, id };
    },
    load: (id) => (id === ENTRY ? entryOf(name, lent, ending) : null),
  };
  const { output } = await build({
    input: ENTRY,
    platform: 'browser',
    write: false,
    plugins: [layering],
    output: { format: name === 'worker' ? 'iife' : 'cjs', strict: true, minify: true, keepNames: true },
  });
  return { code: output[0].code, files, borrows, exports: output[0].exports };
}

/**
 * The Worker and each library as the text of a classic script, since the sandbox can fetch nothing. No file is in
 * two of them, so all share one platform. The first round finds out what each exports,
 * and what it must lend to those after it.
 */
export async function bundleScripts(): Promise<Record<ScriptName, Script>> {
  const names: readonly ScriptName[] = ['worker', ...LIBRARIES];
  const drafts: Script[] = [];
  for (const name of names) drafts.push(await bundle(name, drafts, [], (main) => `export * from ${main};`));
  const exported = Object.fromEntries(LIBRARIES.map((name, at) => [name, drafts[at + 1].exports]));
  const borrowed = [...new Set(drafts.flatMap(({ borrows }) => [...borrows]))].sort();
  const scripts = names.map(async (name, at) => {
    const lent = borrowed.filter((file) => drafts[at].files.has(file));
    const ending = name === 'worker' ? `announce(${JSON.stringify(exported)});` : '';
    return [name, await bundle(name, drafts.slice(0, at), lent, () => ending)];
  });
  return Object.fromEntries(await Promise.all(scripts));
}
