// biome-ignore lint/style/noRestrictedImports: only tests and benchmarks load this file
import { readFileSync } from 'node:fs';
import { blobSource } from './byte-source.ts';
import type { CompiledApp } from './compiled-manifest.ts';
import { openApp } from './open-app.ts';

/** Built from fixtures/src; aapt2.test.ts has the command. */
export const NOTES_APK = 'core/diagnose/apk/fixtures/notes.apk';
export const API_DEMOS_APK = 'node_modules/android-apidemos/apks/ApiDemos-debug.apk';

export function openBytes(bytes: Uint8Array): Promise<CompiledApp | string> {
  return openApp(blobSource(new Blob([Uint8Array.from(bytes)])));
}

export async function openApk(path: string): Promise<CompiledApp> {
  return (await openBytes(readFileSync(path))) as CompiledApp;
}
