import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export default defineConfig({
  resolve: {
    alias: {
      android: path('core/index.ts'),
      androidx: path('core/scenario/modules/androidx.ts'),
      compose: path('core/scenario/modules/compose.ts'),
      '@core': path('core'),
      '@site': path('site'),
    },
  },
  test: {
    testTimeout: 60_000,
    projects: [
      // These mock nothing, so they can share one loaded simulator instead of loading it for each file.
      {
        extends: true,
        test: { name: 'core', include: ['{core,content,compatibility}/**/*.test.ts'], isolate: false },
      },
      { extends: true, test: { name: 'site', include: ['{site,scripts}/**/*.test.{ts,tsx}'] } },
    ],
  },
});
