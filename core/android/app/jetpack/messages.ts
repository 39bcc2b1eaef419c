import type { Text } from '../../../common/text.ts';

export const messages = {
  notOwner: (call: string, given: string): Text => ({
    en: `${call} needs an Activity or a Fragment as its first argument, but got ${given}.`,
    'zh-cn': `${call} 的第一个参数必须是 Activity 或 Fragment，但收到的是 ${given}。`,
  }),
  notViewModel: (given: string): Text => ({
    en: `ViewModelProvider.get needs a class that extends ViewModel, but got ${given}.`,
    'zh-cn': `ViewModelProvider.get 需要一个继承自 ViewModel 的类，但收到的是 ${given}。`,
  }),
};
