import { missingPackages } from './other-browsers.ts';
import { run } from './run.mjs';

/** A bare system has no font to draw text with. */
const FONTS = 'fonts-dejavu-core';

function aptGet(...args: string[]): boolean {
  const command = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args];
  return process.getuid?.() === 0 ? run('env', command) : run('sudo', ['-n', 'env', ...command]);
}

if (missingPackages().length > 0) {
  aptGet('update');
  aptGet('install', '-y', '--no-install-recommends', ...missingPackages(), FONTS);
}
if (missingPackages().length > 0) {
  console.error(
    `These could not be installed with apt-get: ${missingPackages().join(' ')}. Install them as root.`,
  );
  process.exitCode = 1;
}
