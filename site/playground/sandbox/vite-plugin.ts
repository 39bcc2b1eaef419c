import type { Plugin } from 'vite';
import { bundleScripts, type ScriptName } from './bundle.ts';

const PREFIX = 'virtual:sandbox-';

/**
 * Provides the Worker's scripts as texts: `virtual:sandbox-worker`, and one for each library.
 * Traces and stack traces show the simulator's class names, so every build of it must keep them.
 */
export function sandboxWorker(): Plugin {
  let scripts: ReturnType<typeof bundleScripts> | null = null;
  return {
    name: 'relaunch:sandbox-worker',
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : null),
    async load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return null;
      if (this.environment.config.consumer === 'server') return 'export default ""';
      scripts ??= bundleScripts();
      const all = await scripts;
      // A change to one script can change what another has to lend it.
      for (const { files } of Object.values(all)) for (const file of files) this.addWatchFile(file);
      return `export default ${JSON.stringify(all[id.slice(PREFIX.length + 1) as ScriptName].code)}`;
    },
    watchChange() {
      scripts = null;
    },
    outputOptions(options) {
      return this.environment.config.consumer === 'server' ? { ...options, keepNames: true } : null;
    },
  };
}
