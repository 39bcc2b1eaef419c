import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import type { Plugin } from 'vite';

const NAME = 'virtual:sandbox-worker';
const ID = `\0${NAME}`;

/**
 * Provides the Worker as the text of one classic script, since the sandbox can fetch nothing.
 * Traces and stack traces show the simulator's class names, so every build of it must keep them.
 */
export function sandboxWorker(): Plugin {
  return {
    name: 'relaunch:sandbox-worker',
    resolveId: (id) => (id === NAME ? ID : null),
    async load(id) {
      if (id !== ID) return null;
      if (this.environment.config.consumer === 'server') return 'export default ""';
      const { output } = await build({
        input: fileURLToPath(new URL('worker.ts', import.meta.url)),
        platform: 'browser',
        write: false,
        output: { format: 'iife', minify: true, keepNames: true },
      });
      const [script] = output;
      for (const file of script.moduleIds) if (!file.startsWith('\0')) this.addWatchFile(file);
      return `export default ${JSON.stringify(script.code)}`;
    },
    outputOptions(options) {
      return this.environment.config.consumer === 'server' ? { ...options, keepNames: true } : null;
    },
  };
}
