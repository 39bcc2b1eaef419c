import { join } from 'node:path';
import { expectInstallToWork, install, npmIn, test } from './support/package.ts';

test('the tarball installs without the build tools, and its commands and types work', async ({ folder }) => {
  test.slow();
  // `npm test` has just built dist/ and lib/, so packing need not build them again.
  const tarball = npmIn('.', 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder);
  install(folder, join(folder, tarball));
  await expectInstallToWork(folder);
});
