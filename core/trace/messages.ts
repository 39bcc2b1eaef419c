import type { Text } from '../common/text.ts';

export const messages = {
  you: { en: 'You', 'zh-cn': '你' },
  nothing: { en: 'Nothing at this level of detail', 'zh-cn': '这一详细程度下没有内容' },
  omitted: (steps: number): Text => ({ en: `… and ${steps} more`, 'zh-cn': `……还有 ${steps} 步` }),
};
