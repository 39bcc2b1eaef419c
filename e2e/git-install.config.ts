import { defineConfig } from '@playwright/test';

/** Apart from the main configuration, since it needs neither a browser nor a built site. */
export default defineConfig({ testMatch: 'git-install.slow.ts', timeout: 1_200_000, reporter: 'list' });
