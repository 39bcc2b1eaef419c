import { ScenarioError } from '../../common/errors.ts';
import { closest } from '../../common/suggest.ts';
import { LIBRARIES } from '../../trace/events.ts';
import { markNamespace } from '../habits/class-origins.ts';
import type { HabitChecker } from '../habits/habit-checker.ts';
import { type CompiledModule, compile } from './compile.ts';
import { registeredComposePlugin } from './compiler-plugin.ts';
import { LocatedError } from './failure.ts';
import { libraryExporting, libraryNamed } from './libraries.ts';
import { runMessages } from './run-messages.ts';

export type Exports = Readonly<Record<string, unknown>>;

/** Where a scenario's relative imports come from. Paths use `/`. */
export interface ModuleSource {
  readonly read: (path: string) => string | undefined;
  /** The paths of the modules in one folder, to suggest from. */
  readonly list: (folder: string) => readonly string[];
}

export interface ModuleHost {
  readonly android: Exports;
  readonly console: object;
  readonly habits: HabitChecker;
  /** Runs the top level of a module that another one imports. */
  readonly importing: (body: () => void) => void;
}

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

export function sourceOf(modules: Readonly<Record<string, string>>): ModuleSource {
  return {
    read: (path) => (Object.hasOwn(modules, path) ? modules[path] : undefined),
    list: (folder) => Object.keys(modules).filter((path) => folderOf(path) === folder),
  };
}

function resolve(importer: string, specifier: string): string {
  const parts: string[] = [];
  for (const part of `${folderOf(importer)}${specifier}`.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}

function candidatesFor(importer: string, specifier: string): string[] {
  const path = resolve(importer, specifier);
  return [path, `${path}.ts`, path.replace(/\.js$/, '.ts'), `${path}.js`, `${path}/index.ts`];
}

/** For a misspelling, or a Java package such as `androidx.compose.runtime`. */
function moduleMeantBy(specifier: string): string | undefined {
  const modules = ['android', ...LIBRARIES];
  return modules.findLast((name) => specifier.includes(name)) ?? closest(specifier, modules);
}

function builtInModule(specifier: string, android: Exports): Exports | undefined {
  return specifier === 'android' ? android : libraryNamed(specifier);
}

/** The first of the simulator's modules that has a name. */
export function exporterOf(name: string, android: Exports): string | undefined {
  return Object.hasOwn(android, name) ? 'android' : libraryExporting(name);
}

const refuseTimer = (name: string) => (): never => {
  throw new ScenarioError(runMessages.realTimer(name));
};

/** Loads each module of one run once, and links its imports. */
export class Modules {
  #source: ModuleSource;
  #host: ModuleHost;
  #loaded = new Map<string, Exports>();
  #unfinished = new Set<Exports>();
  #usesCompose: boolean | null = null;

  constructor(source: ModuleSource, host: ModuleHost) {
    this.#source = source;
    this.#host = host;
  }

  /** Runs a module, filling `exports` as it goes. */
  run(file: string, code: string, exports: Exports): void {
    this.#usesCompose ??= this.#reachesCompose(file, code, new Set());
    const module = compile(
      file,
      code,
      this.#host.habits,
      this.#usesCompose ? registeredComposePlugin() : null,
    );
    this.#loaded.set(file, exports);
    this.#unfinished.add(exports);
    module.run({
      exports,
      require: (specifier) => this.#link(file, module, specifier),
      console: this.#host.console,
      setTimeout: refuseTimer('setTimeout'),
      setInterval: refuseTimer('setInterval'),
    });
    this.#unfinished.delete(exports);
  }

  #link(file: string, module: CompiledModule, specifier: string): Exports {
    const builtIn = builtInModule(specifier, this.#host.android);
    if (builtIn) markNamespace(builtIn);
    const exports = builtIn ?? this.#sibling(file, specifier);
    // In a cycle the other module has yet to export its names.
    if (this.#unfinished.has(exports)) return exports;
    for (const [name, line] of module.namesFrom(specifier)) {
      if (Object.hasOwn(exports, name)) continue;
      const exporter = builtIn && exporterOf(name, this.#host.android);
      let text = runMessages.unknownExport(specifier, name, closest(name, Object.keys(exports)));
      if (name === 'default') text = runMessages.noDefaultExport(specifier);
      else if (exporter) text = runMessages.exportedElsewhere(specifier, name, exporter);
      throw new LocatedError({ kind: 'exception', text, file, line });
    }
    return exports;
  }

  #sibling(importer: string, specifier: string): Exports {
    if (!/^\.\.?\//.test(specifier)) {
      const guess = moduleMeantBy(specifier);
      const sibling = this.#nearest(importer, `./${specifier}`);
      throw new ScenarioError(runMessages.unknownModule(specifier, guess ?? sibling));
    }
    for (const file of candidatesFor(importer, specifier)) {
      const exports = this.#loaded.get(file) ?? this.#load(file);
      if (exports) return exports;
    }
    throw new ScenarioError(runMessages.missingModule(specifier, this.#nearest(importer, specifier)));
  }

  /** Any module may call a composable that another one defines, so either all are compiled for Compose or none. */
  #reachesCompose(file: string, code: string, seen: Set<string>): boolean {
    return [...code.matchAll(/\b(?:from|import)\s*['"](compose|\.\.?\/[^'"\n]*)['"]/g)].some(
      ([, specifier]) =>
        specifier === 'compose' ||
        candidatesFor(file, specifier).some((path) => {
          const imported = seen.has(path) ? undefined : this.#source.read(path);
          return imported !== undefined && this.#reachesCompose(path, imported, seen.add(path));
        }),
    );
  }

  #load(file: string): Exports | undefined {
    const code = this.#source.read(file);
    if (code === undefined) return undefined;
    const exports = {};
    this.#host.importing(() => this.run(file, code, exports));
    return exports;
  }

  #nearest(importer: string, specifier: string): string | undefined {
    const stem = (path: string): string => path.slice(folderOf(path).length).replace(/\.ts$/, '');
    const paths = this.#source.list(folderOf(resolve(importer, specifier)));
    const guess = closest(stem(specifier), paths.filter((path) => path !== importer).map(stem));
    return guess && `${folderOf(specifier)}${guess}.ts`;
  }
}
