import { chromium, defineConfig } from '@playwright/test';
import { ORIGIN } from './e2e/support/settings.ts';
import { findBrowser } from './scripts/find-browser.ts';

/** Chromium must not call home during a test. */
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Otherwise each new window starts a renderer for an address bar that no one sees, at the page's expense. */
const NO_BROWSER_UI =
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI';

export default defineConfig({
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    baseURL: ORIGIN,
    viewport: { width: 1440, height: 900 },
    // Otherwise every test would download the whole book for offline use.
    serviceWorkers: 'block',
    launchOptions: {
      executablePath: findBrowser(chromium.executablePath()),
      args: [...QUIET, NO_BROWSER_UI],
    },
  },
  projects: [
    { name: 'tests', testDir: 'e2e', testMatch: '*.spec.ts' },
    { name: 'bench', testDir: 'e2e/bench', testMatch: '*.bench.ts', timeout: 600_000, workers: 1 },
  ],
  webServer: {
    command: 'node e2e/support/server.ts',
    url: ORIGIN,
    // Naming a port is how to test against a server that is already running, such as `npm run dev`.
    reuseExistingServer: Boolean(process.env.RELAUNCH_PORT),
  },
});
