import type { Text } from '../../../core/common/text.ts';
import type { EvidenceKind, Subject } from './evidence.ts';

export const EVIDENCE_KINDS: readonly { title: Text; worth: Text; kind: EvidenceKind }[] = [
  {
    title: { en: 'Android’s own code, run', 'zh-cn': '运行 Android 自己的代码' },
    worth: {
      en: 'The unchanged method, with stand-ins around it. Strong, for that method alone.',
      'zh-cn': '方法本身未经改动，周边用替身代替。证据有力，但只针对该方法。',
    },
    kind: 'executed',
  },
  {
    title: { en: 'Android’s own tests', 'zh-cn': 'Android 自己的测试' },
    worth: {
      en: 'Assertions of CTS and the framework’s tests, transcribed by a model. Independent of the simulator.',
      'zh-cn': 'CTS 和框架测试中的断言，由模型转写。独立于仿真器。',
    },
    kind: 'cts',
  },
  {
    title: { en: 'The libraries’ own tests', 'zh-cn': 'AndroidX 和 Compose 自己的测试' },
    worth: {
      en: 'Assertions of AndroidX’s and Compose’s tests, restated by a model. Independent of the simulator.',
      'zh-cn': '这些库的测试中的断言，由模型转写。独立于仿真器。',
    },
    kind: 'androidx-test',
  },
  {
    title: { en: 'Published device logs', 'zh-cn': '他人发表的设备日志' },
    worth: {
      en: 'First-hand for Android 2.3.5, and weak for other releases.',
      'zh-cn': '对 Android 2.3.5 是第一手材料，对其他版本则较弱。',
    },
    kind: 'device-log',
  },
  {
    title: { en: 'Public bug reports', 'zh-cn': '公开的 bug 报告' },
    worth: {
      en: 'Each reduced to its mechanism by a model. Real symptoms, but the app and the version are inferred.',
      'zh-cn': '由模型精简到只剩成因。现象是真实的，但应用的写法和系统版本是推断的。',
    },
    kind: 'report',
  },
  {
    title: { en: 'Readings of the source', 'zh-cn': '对源码的解读' },
    worth: {
      en: 'Model-labelled from the same source as the simulator: a second reading, not independent.',
      'zh-cn': '由模型标注，依据的源码与仿真器相同：只是再读一遍，不算独立证据。',
    },
    kind: 'model-labelled',
  },
];

export const EVIDENCE_SUBJECTS: Readonly<Record<Subject, Text>> = {
  sensor: { en: 'The sensor listener, sample for sample', 'zh-cn': '传感器监听器，逐个采样比对' },
  rotation: { en: 'The rotation that the policy picks', 'zh-cn': '旋转策略选出的方向' },
  paths: { en: 'Paths between lifecycle states', 'zh-cn': '生命周期状态之间的路径' },
  diff: { en: 'The flags from `Configuration.diff`', 'zh-cn': '`Configuration.diff` 给出的标志' },
  callbacks: { en: 'The order of lifecycle callbacks', 'zh-cn': '生命周期回调的顺序' },
  activities: { en: 'Activities and their state', 'zh-cn': 'Activity 及其状态' },
  tasks: { en: 'Tasks and launch modes', 'zh-cn': '任务与启动模式' },
  windows: { en: 'Windows and focus', 'zh-cn': '窗口与焦点' },
  resources: { en: 'The choice of resources', 'zh-cn': '资源的选择' },
  fragments: { en: 'Platform fragments', 'zh-cn': '平台 Fragment' },
  androidx: { en: 'AndroidX libraries', 'zh-cn': 'AndroidX 各库' },
  'androidx-fragments': { en: 'AndroidX fragments', 'zh-cn': 'AndroidX Fragment' },
  compose: { en: 'Compose and coroutines', 'zh-cn': 'Compose 与协程' },
};
