import { chromium } from '@playwright/test';
import { findBrowser } from './find-browser.ts';
import { run } from './run.mjs';

const PLAYWRIGHT = 'node_modules/@playwright/test/cli.js';

/** The commands of each package manager. One that the system lacks fails at once. */
const SYSTEM_INSTALLS = [
  ['apt-get update -qq', 'apt-get install -y -qq --no-install-recommends chromium'],
  ['dnf install -y chromium'],
  ['apk add chromium'],
  ['pacman -S --noconfirm --needed chromium'],
];

const isRoot = process.getuid?.() === 0;

function download(): void {
  if (run(process.execPath, [PLAYWRIGHT, 'install', '--no-shell', 'chromium']) && isRoot) {
    run(process.execPath, [PLAYWRIGHT, 'install-deps', 'chromium']);
  }
}

function installFromSystem(commands: readonly string[]): void {
  for (const [program, ...args] of commands.map((command) => command.split(' '))) run(program, args);
}

/** Tries each way to get a browser in turn, until there is one. */
function ensureBrowser(): void {
  process.env.DEBIAN_FRONTEND ??= 'noninteractive';
  const fromSystem = isRoot ? SYSTEM_INSTALLS.map((commands) => () => installFromSystem(commands)) : [];
  const ways = [download, ...fromSystem];
  while (!findBrowser(chromium.executablePath())) {
    const install = ways.shift();
    if (!install)
      throw new Error('No Chromium was found or could be installed. Install it, or set CHROMIUM_PATH.');
    install();
  }
}

try {
  ensureBrowser();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
