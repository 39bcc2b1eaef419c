// Installs the dependencies if any is missing or at another version. One of them is the Node that runs the rest.
import { existsSync, readFileSync } from 'node:fs';
import { npm, run } from './run.mjs';

/** @param {string} folder */
function packageIn(folder) {
  const file = `${folder}/package.json`;
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

function isInstalled() {
  const { dependencies, devDependencies } = packageIn('.');
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const folders = Object.keys({ ...dependencies, ...devDependencies }).map((name) => `node_modules/${name}`);
  return (
    existsSync('node_modules/.package-lock.json') &&
    existsSync(`node_modules/node/bin/${process.platform === 'win32' ? 'node.exe' : 'node'}`) &&
    folders.every((folder) => packageIn(folder)?.version === packages[folder]?.version)
  );
}

// npm hands its own flags down to scripts, and some of them would make this install do nothing.
const FLAGS = ['--include=dev', '--ignore-scripts=false', '--dry-run=false', '--global=false'];

if (!isInstalled()) {
  console.error('Installing dependencies. This takes a minute or two, once.');
  if (!run(...npm('ci', ...FLAGS, '--no-audit', '--no-fund', '--loglevel=error'))) process.exit(1);
}
