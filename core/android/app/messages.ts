import type { Text } from '../../common/text.ts';
import { type Facts, firstLevelWith } from '../platform/facts.ts';

export const messages = {
  notAttached: (name: string): Text => ({
    en: `${name} is not attached to an app yet. Let the system create it, and move this call from its constructor or a field to onCreate.`,
    'zh-cn': `${name} 还没有关联到应用。请让系统来创建它，并把这个调用从构造函数或字段初始化移到 onCreate 里。`,
  }),
  tooNew: (call: string, fact: keyof Facts, api: number): Text => {
    const since = firstLevelWith(fact);
    return {
      en: `${call} was added in API ${since}, and this device runs API ${api}. Choose a newer version.`,
      'zh-cn': `${call} 是 API ${since} 才加入的，而这台设备运行的是 API ${api}。请选择更新的版本。`,
    };
  },
  notLocaleList: (given: string): Text => ({
    en: `setApplicationLocales needs a LocaleList, such as LocaleList.forLanguageTags('fr'), but got ${given}.`,
    'zh-cn': `setApplicationLocales 需要一个 LocaleList，例如 LocaleList.forLanguageTags('fr')，但收到的是 ${given}。`,
  }),
  notConfiguration: (given: string): Text => ({
    en: `createConfigurationContext needs a Configuration, but got ${given}.`,
    'zh-cn': `createConfigurationContext 需要一个 Configuration，但收到的是 ${given}。`,
  }),
  notIntent: (call: string, given: string): Text => ({
    en: `${call} needs an Intent, but got ${given}. Write new Intent(this, SomeClass).`,
    'zh-cn': `${call} 需要一个 Intent，但收到的是 ${given}。请写成 new Intent(this, SomeClass)。`,
  }),
  systemFeature: { en: 'system feature', 'zh-cn': '系统特性' },
  notInstance: (call: string, example: string, given: string): Text => ({
    en: `${call} needs a value such as ${example}, but got ${given}.`,
    'zh-cn': `${call} 需要一个形如 ${example} 的值，但收到的是 ${given}。`,
  }),
  notView: (given: string): Text => ({
    en: `setContentView needs a View, or the name of a layout resource that returns one, but got ${given}.`,
    'zh-cn': `setContentView 需要一个 View，或者返回 View 的布局资源名，但收到的是 ${given}。`,
  }),
  notActivity: (given: string): Text => ({
    en: `A dialog needs the activity that it belongs to, but got ${given}. Pass this or, in a fragment, this.requireActivity().`,
    'zh-cn': `对话框需要它所属的 Activity，但收到的是 ${given}。请传入 this；在 Fragment 里则传入 this.requireActivity()。`,
  }),
  bundleLeftOut: (method: string): Text => ({
    en: `super.${method} needs the Bundle that your method was given. Write ${method}(state) { super.${method}(state); … }.`,
    'zh-cn': `super.${method} 需要你的方法收到的那个 Bundle。请写成 ${method}(state) { super.${method}(state); … }。`,
  }),
  notCode: (call: string, given: string): Text => ({
    en: `${call} needs a whole number as its request code, but got ${given}.`,
    'zh-cn': `${call} 的请求码必须是整数，但收到的是 ${given}。`,
  }),
  systemService: { en: 'system service', 'zh-cn': '系统服务' },
};
