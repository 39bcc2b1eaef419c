import type { Text } from '../../../core/common/text.ts';

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

const refusal = (en: string, zh: string): Text => ({
  en: `${en} Nothing here was changed.`,
  'zh-cn': `${zh}这里的内容没有任何改动。`,
});

export const strings = {
  export: { en: 'Export to a file', 'zh-cn': '导出到文件' },
  import: { en: 'Import a file', 'zh-cn': '从文件导入' },
  summary: (solved: number, drafts: number): Text => ({
    en: `In this browser: ${count(solved, 'solved exercise')} and ${count(drafts, 'draft')}.`,
    'zh-cn': `这个浏览器里有 ${solved} 道已完成的练习和 ${drafts} 份草稿。`,
  }),
  imported: (solved: number, drafts: number): Text => ({
    en: `Imported ${count(solved, 'solved exercise')} and ${count(drafts, 'draft')}.`,
    'zh-cn': `已导入 ${solved} 道已完成的练习和 ${drafts} 份草稿。`,
  }),
  keptBoth: {
    en: 'Where a cell already had a different draft, it keeps it, and the imported one is listed under it.',
    'zh-cn': '已有不同草稿的交互示例仍使用原来的草稿，导入的那份列在它的下方。',
  },
  nothingNew: { en: 'Everything in that file is already here.', 'zh-cn': '文件里的内容这里都已经有了。' },
  other: { en: 'Another version', 'zh-cn': '另一个版本' },
  use: { en: 'Use this version', 'zh-cn': '改用这个版本' },
  switched: {
    en: 'The cell now opens with that version. Any draft that it had is listed as another version.',
    'zh-cn': '这个交互示例现在会打开所选的版本。它原来的草稿（如果有）已列为另一个版本。',
  },
  notAnExport: refusal(
    'This file was not exported from this book. An export’s name begins with “relaunch-work”.',
    '这不是从本书导出的文件。导出的文件名以“relaunch-work”开头。',
  ),
  damaged: refusal(
    'This file is cut off or damaged. Export it again.',
    '这个文件不完整或已损坏，请重新导出。',
  ),
  newer: refusal(
    'This file comes from a newer edition of the book. Reload the page to fetch that edition.',
    '这个文件来自本书的更新版本，请刷新页面以获取新版本。',
  ),
  unreadable: refusal(
    'The browser could not read this file. Choose it again.',
    '浏览器无法读取这个文件，请重新选择。',
  ),
  tooLarge: (limit: number): Text =>
    refusal(
      `This file is over the limit of ${limit} MB, so it is not an export.`,
      `这个文件超过了 ${limit} MB 的上限，不会是本书导出的。`,
    ),
  full: {
    en: 'This browser’s storage is full, so not everything was saved. Nothing that was here is lost. Reset drafts that you no longer need, and try again.',
    'zh-cn': '浏览器的存储空间已满，有些内容没能保存，原有的内容都还在。请重置不再需要的草稿，然后再试一次。',
  },
  blocked: {
    en: 'This browser has blocked storage, so nothing could be saved. Allow this site to store data, and try again.',
    'zh-cn': '浏览器禁用了存储，无法保存任何内容。请允许本站保存数据，然后再试一次。',
  },
};
