import type { ScriptName } from './bundle.ts';

const SCRIPTS: Readonly<Record<ScriptName, () => Promise<{ default: string }>>> = {
  worker: () => import('virtual:sandbox-worker'),
  androidx: () => import('virtual:sandbox-androidx'),
  compose: () => import('virtual:sandbox-compose'),
};

/** The text of the Worker's script or a library's. A page downloads each once. */
export async function fetchScript(name: ScriptName): Promise<string> {
  return (await SCRIPTS[name]()).default;
}
