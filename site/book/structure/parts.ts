import type { Text } from '../../../core/common/text.ts';

export interface Part {
  readonly title: Text;
  /** Chapters are numbered; tools and reference pages are not. */
  readonly numbered?: boolean;
  readonly slugs: readonly string[];
}

/** The book in reading order. */
export const PARTS: readonly Part[] = [
  {
    title: { en: 'What your app sees', 'zh-cn': '应用看到了什么' },
    numbered: true,
    slugs: ['one-rotation', 'lifecycle', 'saved-state', 'config-changes'],
  },
  {
    title: { en: 'What the system does', 'zh-cn': '系统做了什么' },
    numbered: true,
    slugs: [
      'sensor',
      'orientation',
      'update-configuration',
      'relaunch',
      'visible-activities',
      'freeze',
      'transactions',
    ],
  },
  {
    title: { en: 'Living with it', 'zh-cn': '应对之道' },
    numbered: true,
    slugs: ['survival', 'large-screens', 'clinic'],
  },
  {
    title: { en: 'Workbench', 'zh-cn': '工具' },
    slugs: ['playground', 'tilt', 'manifest'],
  },
  {
    title: { en: 'Reference', 'zh-cn': '参考' },
    slugs: [
      'reference/scenario-api',
      'reference/config-changes',
      'reference/screen-orientation',
      'reference/versions',
      'reference/fidelity',
      'reference/glossary',
    ],
  },
];

const CHAPTERS = PARTS.filter((part) => part.numbered).flatMap((part) => part.slugs);

export function chapterNumber(slug: string): number | undefined {
  return CHAPTERS.includes(slug) ? CHAPTERS.indexOf(slug) + 1 : undefined;
}

export function partOf(slug: string): Part | undefined {
  return PARTS.find((part) => part.slugs.includes(slug));
}
