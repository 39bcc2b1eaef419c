import type { Text } from '../../../common/text.ts';

export const messages = {
  notFragment: (call: string, given: string): Text => ({
    en: `${call} needs a fragment, made with new, but got ${given}.`,
    'zh-cn': `${call} 需要一个用 new 创建的 Fragment，但收到的是 ${given}。`,
  }),
};
