// Builds the site and notes which sources it came from. With --if-changed, a build of the same sources is kept.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD_FILE } from '../core/common/built-site.ts';
import { npm, run } from './run.mjs';
import { sourceDigest } from './source-digest.ts';

const DIGEST_FILE = '.cache/built-from';
const digest = sourceDigest(process.cwd(), process.env);

function isBuilt(): boolean {
  const finished = existsSync(join(process.env.RELAUNCH_OUT_DIR || 'dist', BUILD_FILE));
  return finished && existsSync(DIGEST_FILE) && readFileSync(DIGEST_FILE, 'utf8') === digest;
}

if (!(process.argv.includes('--if-changed') && isBuilt())) {
  rmSync(DIGEST_FILE, { force: true });
  if (!run(...npm('exec', '--no', '--', 'astro', 'build'))) process.exit(1);
  mkdirSync('.cache', { recursive: true });
  writeFileSync(DIGEST_FILE, digest);
}
