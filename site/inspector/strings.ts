import type { Text } from '@core/common/text.ts';
import type { PanelName } from './panels/panel-names.ts';

/** Not `toLocaleString`, whose first call stalls the page while the browser loads its locale data. */
const count = (value: number): string => `${value}`.replace(/\B(?=(\d{3})+$)/g, ',');

export const panelTitles: Readonly<Record<PanelName, Text>> = {
  callbacks: { en: 'Callbacks', 'zh-cn': '回调' },
  calls: { en: 'Calls', 'zh-cn': '调用' },
  sequence: { en: 'Sequence', 'zh-cn': '时序图' },
  state: { en: 'State', 'zh-cn': '状态' },
  logcat: { en: 'Logcat', 'zh-cn': 'Logcat' },
};

/** Other operands go by their names in the trace. */
export const operandNames: Readonly<Record<string, Text>> = {
  changed: { en: 'changed', 'zh-cn': '变化' },
  declared: { en: 'declared in the manifest', 'zh-cn': '清单中声明' },
  byDefault: { en: 'handled by default', 'zh-cn': '系统默认处理' },
  unhandled: { en: 'unhandled', 'zh-cn': '未处理' },
};

export const strings = {
  moreViews: { en: 'Other views and tools', 'zh-cn': '其他视图和工具' },
  views: { en: 'Views of the trace', 'zh-cn': '查看执行轨迹的方式' },
  loading: { en: 'Loading…', 'zh-cn': '加载中……' },
  unavailable: {
    en: 'This could not be loaded. Check the connection, then reload the page.',
    'zh-cn': '加载失败。请检查网络，然后刷新页面。',
  },
  undrawable: {
    en: 'This part of the trace holds data that cannot be shown. Run the scenario again.',
    'zh-cn': '这部分执行轨迹含有无法显示的数据，请重新运行场景。',
  },
  noEvents: { en: 'Nothing has happened yet.', 'zh-cn': '还没有任何事件。' },
  dropped: (dropped: number, kept: number): Text => ({
    en: `The oldest ${count(dropped)} events were dropped; a trace keeps the newest ${count(kept)}.`,
    'zh-cn': `最早的 ${count(dropped)} 个事件已被丢弃，执行轨迹只保留最新的 ${count(kept)} 个。`,
  }),

  noCallbacks: { en: 'No callbacks yet.', 'zh-cn': '还没有回调。' },
  silent: { en: 'no callbacks', 'zh-cn': '没有回调' },
  earlier: { en: 'Show earlier', 'zh-cn': '显示更早的' },
  later: { en: 'Show later', 'zh-cn': '显示更晚的' },
  newest: { en: 'Newest callbacks', 'zh-cn': '最新的回调' },
  overridden: { en: 'Your code overrides this', 'zh-cn': '你的代码重写了这个方法' },

  timeline: { en: 'Timeline', 'zh-cn': '时间轴' },
  marks: {
    en: 'Each tick is an action. Blue is where a screenshot covers the screen.',
    'zh-cn': '每道刻度是一个操作，蓝色表示屏幕正被截图盖住。',
  },
  previousAction: { en: 'Previous action', 'zh-cn': '上一个操作' },
  nextAction: { en: 'Next action', 'zh-cn': '下一个操作' },
  previousStep: { en: 'Previous step', 'zh-cn': '上一步' },
  nextStep: { en: 'Next step', 'zh-cn': '下一步' },
  play: { en: 'Play', 'zh-cn': '播放' },
  pause: { en: 'Pause', 'zh-cn': '暂停' },
  speed: { en: 'Playback speed', 'zh-cn': '播放速度' },
  now: { en: 'Now', 'zh-cn': '现在' },
  milliseconds: (time: number): string => `${count(Math.round(time))} ms`,
  virtualTime: {
    en: 'Virtual time. Durations are illustrative; timeouts are Android’s.',
    'zh-cn': '虚拟时间。耗时仅作示意，超时时长与 Android 一致。',
  },
  position: (step: number, steps: number, name: string): Text => ({
    en: `Step ${count(step)} of ${count(steps)}: ${name}`,
    'zh-cn': `第 ${count(step)} 步，共 ${count(steps)} 步：${name}`,
  }),

  why: { en: 'Why', 'zh-cn': '为什么' },
  whyHint: {
    en: 'Pick any step, or drag the timeline, to see why it happened.',
    'zh-cn': '点选任意一步，或拖动时间轴，看看它为什么发生。',
  },
};
