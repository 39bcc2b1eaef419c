import { createHash } from 'node:crypto';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const SOURCES = ['{core,site,content}/**/*', 'site/public/.*', '*.{json,mjs}'];

/** Changes whenever a build would: with any source file's name or content, or any RELAUNCH_ setting. */
export function sourceDigest(root: string, env: NodeJS.ProcessEnv): string {
  const settings = Object.entries(env).filter(([name]) => name.startsWith('RELAUNCH_'));
  const hash = createHash('sha256').update(JSON.stringify(settings.sort()));
  const files = globSync(SOURCES, { cwd: root, withFileTypes: true })
    .filter((entry) => entry.isFile() && !/\.test\.tsx?$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name));
  for (const file of files.sort()) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}
