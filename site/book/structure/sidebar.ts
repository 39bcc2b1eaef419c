import { existsSync } from 'node:fs';
import type { StarlightUserConfig } from '@astrojs/starlight/types';
import { chapterNumber, PARTS } from './parts.ts';

function isWritten(slug: string): boolean {
  return existsSync(`content/en/${slug}.mdx`);
}

export function sidebar(): StarlightUserConfig['sidebar'] {
  return PARTS.map(({ title, slugs }) => ({
    label: title.en,
    translations: { 'zh-CN': title['zh-cn'] },
    items: slugs.filter(isWritten).map((slug) => ({ slug, attrs: { 'data-chapter': chapterNumber(slug) } })),
  })).filter((group) => group.items.length > 0);
}
