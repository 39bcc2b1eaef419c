import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import { sidebar } from './site/book/sidebar.ts';

process.env.ASTRO_TELEMETRY_DISABLED ??= '1';

export default defineConfig({
  base: process.env.RELAUNCH_BASE || '/',
  outDir: process.env.RELAUNCH_OUT_DIR || 'dist',
  srcDir: 'site',
  publicDir: 'site/public',
  cacheDir: '.cache/astro',
  devToolbar: { enabled: false },
  vite: { cacheDir: '.cache/vite', worker: { format: 'es' } },
  integrations: [
    starlight({
      title: 'Relaunch',
      defaultLocale: 'root',
      locales: { root: { label: 'English', lang: 'en' }, 'zh-cn': { label: '简体中文', lang: 'zh-CN' } },
      markdown: { processedDirs: ['./content'] },
      sidebar: sidebar(),
      tableOfContents: false,
      customCss: ['./site/styles/tokens.css'],
    }),
    mdx(),
    preact(),
  ],
});
