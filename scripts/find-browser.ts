import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function onPath(names: readonly string[], env: NodeJS.ProcessEnv): string | undefined {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(isExecutable);
}

/** The Chromium that CHROMIUM_PATH names, else one on PATH, else the one that Playwright has downloaded. */
export function findBrowser(downloaded: string, env: NodeJS.ProcessEnv = process.env): string | undefined {
  const setting = env.CHROMIUM_PATH;
  if (!setting) return onPath(NAMES, env) ?? (isExecutable(downloaded) ? downloaded : undefined);
  if (isExecutable(setting)) return setting;
  throw new Error(
    `CHROMIUM_PATH is "${setting}", which is not a program. Point it at Chromium, or unset it.`,
  );
}
