import { savesData } from '../../common/network.ts';
import { fetchScript } from '../sandbox/scripts.ts';
import type { LightEditor, OpenEditor } from './editor.ts';

/** Each is `null` until it has arrived. One that is here can open within the click that asks for it. */
export const editors = {
  light: null as OpenEditor<LightEditor> | null,
  monaco: null as OpenEditor | null,
};

export async function loadLightEditor(): Promise<void> {
  editors.light = (await import('./codemirror.ts')).openCodeMirror;
}

/** Monaco is some 2.5 MB with its type checker, and does not support touch screens. */
export function wantsMonaco(): boolean {
  return !savesData() && !matchMedia('(pointer: coarse)').matches;
}

/** It waits for the simulator, so that Run does not have to wait for it. */
export async function loadMonaco(): Promise<void> {
  await fetchScript('worker');
  editors.monaco = (await import('./monaco.ts')).openMonaco;
}
