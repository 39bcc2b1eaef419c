import type { Text } from '../../../core/common/text.ts';

export const strings = {
  chapter: (number: number): Text => ({ en: `Chapter ${number}`, 'zh-cn': `第 ${number} 章` }),
  preview: {
    en: 'A phone counts to three, is turned on its side, and shows zero.',
    'zh-cn': '手机数到了 3，横过来之后变成了 0。',
  },
};
