import type { Text } from '@core/common/text.ts';

export const strings = {
  title: { en: 'Comparison', 'zh-cn': '对比' },
  same: {
    en: 'Both get the same callbacks, in the same order.',
    'zh-cn': '两边收到的回调及其顺序完全相同。',
  },
  differences: (count: number): Text => ({
    en: count === 1 ? '1 line differs.' : `${count} lines differ.`,
    'zh-cn': `有 ${count} 行不同。`,
  }),
  onlyDifferences: { en: 'Differences only', 'zh-cn': '只看差异' },
  onlyIn: (label: string): Text => ({ en: `at this point only in ${label}`, 'zh-cn': `此处仅见于 ${label}` }),
  outcome: { en: 'In the end', 'zh-cn': '最终结果' },
  rotation: (degrees: number): Text => ({ en: `display at ${degrees}°`, 'zh-cn': `屏幕方向 ${degrees}°` }),
  crashed: (name: string): Text => ({ en: `crashed: ${name}`, 'zh-cn': `崩溃：${name}` }),
  shows: (text: string): Text => ({ en: `shows ${text}`, 'zh-cn': `显示 ${text}` }),
  noCrash: { en: 'no crash', 'zh-cn': '没有崩溃' },
};
