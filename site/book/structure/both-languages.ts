import { globSync, readFileSync } from 'node:fs';
import type { AstroIntegration } from 'astro';
import { LANGUAGES } from '../../../core/common/text.ts';
import { type Files, pagesInOneLanguage, stringsInOneLanguage } from './translation-gaps.ts';

function read(pattern: string): Files {
  const paths = globSync(pattern, { exclude: ['**/*.test.*'] });
  return new Map(paths.map((path) => [path.replaceAll('\\', '/'), readFileSync(path, 'utf8')]));
}

/** Fails the build over anything written in one language only, where Starlight would fall back to English. */
export function bothLanguages(): AstroIntegration {
  return {
    name: 'both-languages',
    hooks: {
      'astro:build:start': () => {
        const gaps = [
          ...pagesInOneLanguage(read(`content/{${LANGUAGES}}/**/*.mdx`)),
          ...stringsInOneLanguage(read('{core,site,content}/**/*.{ts,tsx}')),
        ];
        if (gaps.length > 0) throw new Error(`Write these in both languages:\n${gaps.join('\n')}`);
      },
    },
  };
}
