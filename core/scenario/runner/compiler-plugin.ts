/** A library's part in compiling. As in Kotlin, Compose needs one to know each call site. */
export interface CompilerPlugin {
  /** Rewrites a module's JavaScript, moving no line. `variable` will hold `hooks`. */
  rewrite(file: string, script: string, variable: string): string;
  readonly hooks: object;
}

let composePlugin: CompilerPlugin | null = null;

/** The module `'compose'` calls it as it loads, so that a cell without Compose downloads none of this. */
export function registerComposePlugin(plugin: CompilerPlugin): void {
  composePlugin = plugin;
}

export function registeredComposePlugin(): CompilerPlugin | null {
  return composePlugin;
}
