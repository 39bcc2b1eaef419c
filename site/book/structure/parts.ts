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
    title: { en: 'What every app needs', 'zh-cn': '每个应用都要懂的' },
    numbered: true,
    slugs: [
      'one-rotation',
      'lifecycle',
      'saved-state',
      'survival',
      'compose',
      'fragments',
      'config-changes',
      'testing',
    ],
  },
  {
    title: { en: 'Windows and large screens', 'zh-cn': '窗口与大屏' },
    numbered: true,
    slugs: ['orientation', 'tasks', 'multi-window', 'large-screens'],
  },
  {
    title: { en: 'Inside the system', 'zh-cn': '系统内部原理' },
    numbered: true,
    slugs: ['sensor', 'update-configuration', 'relaunch', 'visible-activities', 'freeze', 'transactions'],
  },
  {
    title: { en: 'Fix a bug', 'zh-cn': '排查问题' },
    slugs: ['clinic', 'explain', 'manifest', 'cheat-sheet'],
  },
  {
    title: { en: 'Experiment', 'zh-cn': '动手实验' },
    slugs: ['playground', 'tilt', 'your-work'],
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
