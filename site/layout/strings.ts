import type { Text } from '../../core/text.ts';

export const strings = {
  chapter: (number: number): Text => ({ en: `Chapter ${number}`, 'zh-cn': `第 ${number} 章` }),
};
