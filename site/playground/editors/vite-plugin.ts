import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { LIBRARIES } from '../../../core/trace/events.ts';

const NAME = 'virtual:android-types';
const ID = `\0${NAME}`;
const CORE = fileURLToPath(new URL('../../../core/', import.meta.url)).replaceAll('\\', '/');

const ENTRIES = ['index', ...LIBRARIES.map((name) => `scenario/modules/${name}`)];

/** The declarations of `'android'` and the libraries by path, without what is marked internal. */
export async function androidDeclarations(): Promise<Record<string, string>> {
  const { default: ts } = await import('typescript');
  const emitted = new Map<string, string>();
  const program = ts.createProgram(
    ENTRIES.map((entry) => `${CORE}${entry}.ts`),
    {
      declaration: true,
      emitDeclarationOnly: true,
      stripInternal: true,
      noCheck: true,
      strict: true,
      allowImportingTsExtensions: true,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      lib: ['lib.es2023.d.ts'],
      types: [],
    },
  );
  program.emit(undefined, (path, text) => emitted.set(posix.relative(CORE, path), text));

  const reached = new Set(ENTRIES.map((entry) => `${entry}.d.ts`));
  for (const path of reached) {
    for (const { fileName } of ts.preProcessFile(emitted.get(path) ?? '').importedFiles) {
      const imported = posix.join(posix.dirname(path), fileName.replace(/\.ts$/, '.d.ts'));
      if (emitted.has(imported)) reached.add(imported);
    }
  }
  return Object.fromEntries([...emitted].filter(([path]) => reached.has(path)));
}

/** Gives Monaco the simulator's types. */
export function androidTypes(): Plugin {
  return {
    name: 'relaunch:android-types',
    resolveId: (id) => (id === NAME ? ID : null),
    async load(id) {
      if (id !== ID) return null;
      const onServer = this.environment.config.consumer === 'server';
      return `export default ${JSON.stringify(onServer ? {} : await androidDeclarations())}`;
    },
  };
}

const STYLE = '\0monaco-style:';

/**
 * Astro links every style sheet that a page's scripts could ever import, which would put Monaco's in
 * the way of each page's first paint. As scripts, they come only with the editor.
 */
export function monacoStylesOnDemand(): Plugin {
  return {
    name: 'relaunch:monaco-styles',
    apply: 'build',
    enforce: 'pre',
    resolveId: {
      filter: { id: /\.css$/ },
      async handler(id, importer) {
        const sheet = importer?.includes('/monaco-editor/') && (await this.resolve(id, importer));
        return sheet ? `${STYLE}${sheet.id.replace(/\.css$/, '.js')}` : null;
      },
    },
    load(id) {
      if (!id.startsWith(STYLE)) return null;
      const sheet = id.slice(STYLE.length).replace(/\.js$/, '.css?inline');
      return `import css from ${JSON.stringify(sheet)};
        document.head.appendChild(document.createElement('style')).textContent = css;`;
    },
  };
}
