import { copyFile } from 'node:fs/promises';
import type { AstroIntegration } from 'astro';

/** The page for a missing address is built like any other, but static hosts look for it as `404.html`. */
export function notFound(): AstroIntegration {
  return {
    name: 'not-found',
    hooks: {
      'astro:build:done': ({ dir }) => copyFile(new URL('404/index.html', dir), new URL('404.html', dir)),
    },
  };
}
