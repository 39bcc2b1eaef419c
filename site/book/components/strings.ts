import type { Text } from '../../../core/common/text.ts';

export const strings = {
  belief: { en: 'Common belief', 'zh-cn': '常见误解' },
  truth: { en: 'In fact', 'zh-cn': '实际情况' },
  youWillLearn: { en: 'You will learn', 'zh-cn': '本章内容' },
  recap: { en: 'Recap', 'zh-cn': '小结' },
  androidGuide: { en: 'In Android’s guide: ', 'zh-cn': 'Android 官方指南：' },
  inYourApp: { en: 'In your app', 'zh-cn': '在你的应用里' },
  diagramSource: { en: 'Diagram as text', 'zh-cn': '图的文本形式' },
  diagramFailed: {
    en: 'The diagram could not be drawn. Its text is below.',
    'zh-cn': '这张图未能绘制，其文本形式见下方。',
  },
  fromSimulator: { en: 'From the simulator', 'zh-cn': '仿真器源码' },
  inAosp: { en: 'In AOSP', 'zh-cn': 'AOSP 中的对应方法' },
  versions: { en: 'What differs between versions', 'zh-cn': '各版本的差异' },
  android: { en: 'Android', 'zh-cn': 'Android 版本' },
  yes: { en: 'yes', 'zh-cn': '是' },
  no: { en: 'no', 'zh-cn': '否' },
  none: { en: 'none', 'zh-cn': '无' },
  belowTarget: (value: string, target: number): Text => ({
    en: `${value} if target <\u00a0${target}`,
    'zh-cn': `目标 <\u00a0${target} 时：${value}`,
  }),
  lessCertain: {
    en: '* Modelled from documented differences and not from a source release, so less certain.',
    'zh-cn': '* 依据文档记载的差异建模，而非正式发布的源码，因此不如其他版本确定。',
  },
};

/** The values of facts that are words. Any other value is one of Android's own names, and is shown as it is. */
export const FACT_WORDS: Readonly<Record<string, Text>> = {
  direct: { en: 'direct calls', 'zh-cn': '直接调用' },
  transaction: { en: 'transactions', 'zh-cn': '事务' },
  freeze: { en: 'freeze', 'zh-cn': '冻屏' },
  transition: { en: 'shell transition', 'zh-cn': 'Shell 转场' },
  'destroy after pause': { en: 'destroy after pause', 'zh-cn': '暂停后销毁' },
  'relaunch after pause': { en: 'relaunch after pause', 'zh-cn': '暂停后重建' },
  'relaunch at once': { en: 'relaunch at once', 'zh-cn': '立即重建' },
  pause: { en: 'pause', 'zh-cn': '暂停' },
  'stop in place': { en: 'stop in place', 'zh-cn': '原地停止' },
  hide: { en: 'hide', 'zh-cn': '隐藏' },
  dropped: { en: 'dropped', 'zh-cn': '丢弃' },
  logged: { en: 'logged', 'zh-cn': '记入日志' },
  crash: { en: 'crash', 'zh-cn': '崩溃' },
  panel: { en: 'panel', 'zh-cn': '整块屏幕' },
  least: { en: 'least', 'zh-cn': '最小值' },
  current: { en: 'current', 'zh-cn': '当前尺寸' },
};
