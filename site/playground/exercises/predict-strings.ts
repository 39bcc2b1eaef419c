import type { Text } from '../../../core/common/text.ts';

export const predict = {
  title: { en: 'Predict', 'zh-cn': '预测' },
  choices: { en: 'Callbacks to choose from', 'zh-cn': '可选的回调' },
  order: { en: 'Your order', 'zh-cn': '你排的顺序' },
  how: {
    en: 'Choose the callbacks in the order you expect. Choose one again to take it back.',
    'zh-cn': '按你预测的顺序依次选择回调；再点一次可以撤回。',
  },
  answer: { en: 'What the simulator does', 'zh-cn': '仿真器的结果' },
  right: { en: 'Right. That is the order.', 'zh-cn': '正确，就是这个顺序。' },
  wrongAt: (step: number, name: string): Text => ({
    en: `Not yet. Step ${step} is not ${name}.${step > 1 ? ' All before it is right.' : ''}`,
    'zh-cn': `还不对：第 ${step} 步不是 ${name}。${step > 1 ? '它之前的都对。' : ''}`,
  }),
  missing: (count: number): Text => ({
    en: `Nothing wrong so far, but ${count} more ${count === 1 ? 'is' : 'are'} to come.`,
    'zh-cn': `目前没有错，但后面还有 ${count} 步。`,
  }),
};
