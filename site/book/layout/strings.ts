import type { Text } from '../../../core/common/text.ts';

export const strings = {
  chapter: (number: number): Text => ({ en: `Chapter ${number}`, 'zh-cn': `第 ${number} 章` }),
};
