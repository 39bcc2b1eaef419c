import type { Text } from '../common/text.ts';

export const messages = {
  notOwner: (call: string, given: string): Text => ({
    en: `${call} needs an Activity or a Fragment as its first argument, but got ${given}.`,
    'zh-cn': `${call} 的第一个参数必须是 Activity 或 Fragment，但收到的是 ${given}。`,
  }),
  notViewModel: (given: string): Text => ({
    en: `ViewModelProvider.get needs a class that extends ViewModel, but got ${given}.`,
    'zh-cn': `ViewModelProvider.get 需要一个继承自 ViewModel 的类，但收到的是 ${given}。`,
  }),
  wrongArgument: (call: string, wanted: string, given: string): Text => ({
    en: `${call} needs ${wanted}, but got ${given}.`,
    'zh-cn': `${call} 需要 ${wanted}，但收到的是 ${given}。`,
  }),
  notListener: (call: string, method: string, given: string): Text => ({
    en: `${call} needs a function, or an object with the method ${method}, but got ${given}.`,
    'zh-cn': `${call} 需要一个函数，或带有 ${method} 方法的对象，但收到的是 ${given}。`,
  }),
  mustOverride: (type: string, method: string): Text => ({
    en: `${type} must define ${method}.`,
    'zh-cn': `${type} 必须实现 ${method}。`,
  }),
  needsStandIn: (contract: string, filter: string): Text => ({
    en: `${contract} opens another app, and the simulated device has none. Install an activity that stands in for it and calls setResult: { class: StandIn, intentFilters: [${filter}] }.`,
    'zh-cn': `${contract} 要打开另一个应用，但仿真的设备上没有别的应用。请安装一个代替它的 Activity，并在其中调用 setResult：{ class: StandIn, intentFilters: [${filter}] }。`,
  }),
  finalMethod: (type: string, method: string, instead: string): Text => ({
    en: `${type} overrides ${method}, which is final in ComponentActivity. Use ${instead} instead.`,
    'zh-cn': `${type} 重写了 ${method}，但它在 ComponentActivity 中是 final 的。请改用 ${instead}。`,
  }),
  levelTooOld: (type: string, api: number): Text => ({
    en: `${type} extends ComponentActivity, and AndroidX has never run on API ${api}. Choose a newer Android version, or extend Activity.`,
    'zh-cn': `${type} 继承自 ComponentActivity，而 AndroidX 从未支持过 API ${api}。请选择更新的 Android 版本，或改为继承 Activity。`,
  }),
};
