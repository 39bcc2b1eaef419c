import type { Exports } from '../../../core/scenario/runner/module-loader.ts';

// In the Worker this file takes the place of core/scenario/runner/libraries.ts: see bundle.ts.

/** The libraries by name, and by path the modules that a later script uses from an earlier one. */
const shared = new Map<string, Exports>();

export function share(modules: Readonly<Record<string, Exports>>): void {
  for (const [name, exports] of Object.entries(modules)) shared.set(name, exports);
}

/** What each library exports, which is known before any is loaded. */
let exported: Readonly<Record<string, readonly string[]>> = {};

export function announce(names: typeof exported): void {
  exported = names;
}

export function libraryExporting(name: string): string | undefined {
  return Object.keys(exported).find((library) => exported[library].includes(name));
}

/** Runs a library's script, which ends by sharing what it has. */
export function addLibrary(script: string): void {
  new Function('require', 'exports', script)((path: string) => shared.get(path), {});
}

export function libraryNamed(specifier: string): Exports | undefined {
  return specifier.includes('/') ? undefined : shared.get(specifier);
}
