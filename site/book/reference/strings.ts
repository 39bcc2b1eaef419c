import type { Text } from '../../../core/common/text.ts';
import type { ModuleName } from './api.ts';
import type { Source } from './evidence.ts';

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
  compose: [{ title: { en: 'Composables and state', 'zh-cn': '可组合函数与状态' }, folders: ['compose'] }],
};

export const EVIDENCE_KINDS: readonly { title: Text; worth: Text; sources: readonly Source[] }[] = [
  {
    title: { en: 'Android’s own code, run', 'zh-cn': '运行 Android 自己的代码' },
    worth: {
      en: 'The unchanged method, with stand-ins around it. Strong, for that method alone.',
      'zh-cn': '方法本身未经改动，周边用替身代替。证据有力，但只针对该方法。',
    },
    sources: ['sensor', 'rotation', 'paths', 'diff'],
  },
  {
    title: { en: 'Android’s own tests', 'zh-cn': 'Android 自己的测试' },
    worth: {
      en: 'Assertions of CTS and the framework’s tests, transcribed by a model. Independent of the simulator.',
      'zh-cn': 'CTS 和框架测试中的断言，由模型转写。独立于模拟器。',
    },
    sources: ['cts'],
  },
  {
    title: { en: 'Published device logs', 'zh-cn': '他人发表的设备日志' },
    worth: {
      en: 'First-hand for Android 2.3.5, and weak for other releases.',
      'zh-cn': '对 Android 2.3.5 是第一手材料，对其他版本则较弱。',
    },
    sources: ['device-log'],
  },
  {
    title: { en: 'Readings of the source', 'zh-cn': '对源码的解读' },
    worth: {
      en: 'Model-labelled from the same source as the simulator: a second reading, not independent.',
      'zh-cn': '由模型标注，依据的源码与模拟器相同：只是再读一遍，不算独立证据。',
    },
    sources: ['source-reading'],
  },
];

const CALLBACK_ORDER: Text = { en: 'The order of lifecycle callbacks', 'zh-cn': '生命周期回调的顺序' };

export const EVIDENCE_SUBJECTS: Readonly<Record<Source, Text>> = {
  sensor: { en: 'The sensor judge, sample for sample', 'zh-cn': '传感器判定器，逐个采样比对' },
  rotation: { en: 'The rotation that the policy picks', 'zh-cn': '旋转策略选出的方向' },
  paths: { en: 'Paths between lifecycle states', 'zh-cn': '生命周期状态之间的路径' },
  diff: { en: 'The flags from `Configuration.diff`', 'zh-cn': '`Configuration.diff` 给出的标志' },
  cts: CALLBACK_ORDER,
  'device-log': CALLBACK_ORDER,
  'source-reading': CALLBACK_ORDER,
};
