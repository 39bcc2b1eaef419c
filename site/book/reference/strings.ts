import type { Text } from '../../../core/common/text.ts';
import type { ModuleName } from './api.ts';

export const strings = {
  index: { en: 'Index', 'zh-cn': '索引' },
  notImportable: { en: 'not exported by name', 'zh-cn': '不能按名称导入' },
  flag: { en: 'Flag', 'zh-cn': '标志' },
  bit: { en: 'Bit', 'zh-cn': '位' },
  since: { en: 'Since', 'zh-cn': '起始版本' },
  setWhen: { en: 'Set when', 'zh-cn': '何时置位' },
  value: { en: 'Value', 'zh-cn': '取值' },
  constant: { en: 'Constant', 'zh-cn': '常量值' },
  meaning: { en: 'Meaning', 'zh-cn': '含义' },
  phone: { en: 'Phone', 'zh-cn': '手机' },
  tablet: { en: 'Tablet', 'zh-cn': '平板' },
  autoRotateOn: { en: 'auto-rotate on', 'zh-cn': '自动旋转开' },
  autoRotateOff: { en: 'auto-rotate off', 'zh-cn': '自动旋转关' },
  compared: { en: 'What is compared', 'zh-cn': '比对的内容' },
  levels: { en: 'Levels', 'zh-cn': '级别' },
  agree: { en: 'Cases that agree', 'zh-cn': '一致的用例' },
  disagreements: { en: 'The cases that disagree', 'zh-cn': '不一致的用例' },
};

/** By the folder that declares a symbol. A module's last section takes whatever is left. */
export const API_SECTIONS: Readonly<
  Record<ModuleName, readonly { title: Text; folders: readonly string[] }[]>
> = {
  android: [
    {
      title: { en: 'Driving a device', 'zh-cn': '操作设备' },
      folders: ['scenario', 'platform', 'sensor', 'trace'],
    },
    { title: { en: 'Components', 'zh-cn': '应用组件' }, folders: ['app', 'ipc', 'adapter'] },
    { title: { en: 'Views', 'zh-cn': '视图' }, folders: ['view'] },
    { title: { en: 'Configuration and resources', 'zh-cn': '配置与资源' }, folders: ['res'] },
    { title: { en: 'Bundles, threads and errors', 'zh-cn': 'Bundle、线程与异常' }, folders: ['os'] },
  ],
  androidx: [
    {
      title: { en: 'Activities, results and Back', 'zh-cn': 'Activity、结果与返回键' },
      folders: ['activity'],
    },
    { title: { en: 'AppCompat', 'zh-cn': 'AppCompat' }, folders: ['appcompat'] },
    { title: { en: 'Fragments', 'zh-cn': 'Fragment' }, folders: ['fragment'] },
    {
      title: { en: 'ViewModels and saved state', 'zh-cn': 'ViewModel 与保存的状态' },
      folders: ['viewmodel', 'savedstate'],
    },
    { title: { en: 'Coroutines and flows', 'zh-cn': '协程与 Flow' }, folders: ['coroutines'] },
    { title: { en: 'RecyclerView', 'zh-cn': 'RecyclerView' }, folders: ['recyclerview'] },
    { title: { en: 'Lifecycle and LiveData', 'zh-cn': 'Lifecycle 与 LiveData' }, folders: ['lifecycle'] },
  ],
  compose: [
    { title: { en: 'State and effects', 'zh-cn': '状态与副作用' }, folders: ['runtime'] },
    { title: { en: 'Saved state', 'zh-cn': '保存的状态' }, folders: ['saveable'] },
    {
      title: { en: 'Lifecycle, ViewModels and results', 'zh-cn': '生命周期、ViewModel 与结果' },
      folders: ['lifecycle'],
    },
    { title: { en: 'What is on the screen', 'zh-cn': '界面元素' }, folders: ['ui'] },
  ],
};
