import { defineConfig } from '@playwright/test';

// Playwright is only the test runner here: it cannot drive the system's Firefox and WebKit.
export default defineConfig({
  testMatch: 'flows.ts',
  outputDir: '../../test-results/browsers',
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  timeout: 180_000,
  reporter: 'list',
  projects: [{ name: 'firefox' }, { name: 'webkit' }],
});
