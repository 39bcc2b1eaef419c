import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export default defineConfig({
  resolve: { alias: { android: path('core/index.ts'), '@core': path('core'), '@site': path('site') } },
  test: { include: ['{core,site,content,scripts}/**/*.test.{ts,tsx}'], testTimeout: 60_000 },
});
