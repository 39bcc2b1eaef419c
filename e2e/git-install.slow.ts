import { pathToFileURL } from 'node:url';
import { expectInstallToWork, install, test } from './support/package.ts';

test('the last commit installs from a git URL, and its commands and types work', async ({ folder }) => {
  install(folder, `git+${pathToFileURL('.')}`);
  await expectInstallToWork(folder);
});
