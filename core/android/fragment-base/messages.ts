import type { Text } from '../../common/text.ts';

export const messages = {
  notFragment: (call: string, given: string): Text => ({
    en: `${call} needs a fragment, made with new, but got ${given}.`,
    'zh-cn': `${call} 需要一个用 new 创建的 Fragment，但收到的是 ${given}。`,
  }),
  cannotLoad: (className: string): Text => ({
    en: `This class loader knows only the class that is being restored, not ${className}. Make other fragments with new.`,
    'zh-cn': `这个类加载器只认识正在恢复的那个类，不认识 ${className}。其他 Fragment 请用 new 创建。`,
  }),
  otherKindOfFragment: (call: string, given: string): Text => ({
    en: `${call} got ${given}, which is the other kind of fragment. A Fragment from 'androidx' goes in a FragmentActivity's getSupportFragmentManager(), and one from 'android' in getFragmentManager().`,
    'zh-cn': `${call} 收到的 ${given} 是另一种 Fragment。'androidx' 的 Fragment 要交给 FragmentActivity 的 getSupportFragmentManager()，'android' 的要交给 getFragmentManager()。`,
  }),
};
