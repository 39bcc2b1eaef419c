import type { Text } from '@core/common/text.ts';

export const strings = {
  stack: { en: 'Activity stack', 'zh-cn': 'Activity 栈' },
  instances: { en: 'Instances', 'zh-cn': '实例' },
  configuration: { en: 'Configuration', 'zh-cn': 'Configuration' },
  display: { en: 'Display', 'zh-cn': '屏幕' },
  windows: { en: 'Windows', 'zh-cn': '窗口' },
  processes: { en: 'Processes', 'zh-cn': '进程' },
  saved: { en: 'Saved state', 'zh-cn': '已保存的状态' },
  retained: { en: 'Retained objects', 'zh-cn': '保留的对象' },
  leaks: { en: 'Destroyed, still referenced', 'zh-cn': '已销毁但仍被引用' },
  none: { en: 'None', 'zh-cn': '无' },
  hidden: { en: 'hidden', 'zh-cn': '不可见' },
  finishing: { en: 'finishing', 'zh-cn': '正在结束' },
  noInstance: { en: '(no instance)', 'zh-cn': '（没有实例）' },
  emptyBundle: { en: 'empty', 'zh-cn': '空' },
  rotation: { en: 'rotation', 'zh-cn': '旋转角度' },
  autoRotate: { en: 'auto-rotate', 'zh-cn': '自动旋转' },
  sensor: { en: 'sensor listener', 'zh-cn': '传感器监听' },
  requested: { en: 'requested', 'zh-cn': '请求的方向' },
  ignoresRequests: { en: 'ignore requests', 'zh-cn': '忽略方向请求' },
  cover: { en: 'screenshot', 'zh-cn': '截图' },
  held: { en: 'held', 'zh-cn': '遮挡中' },
  animating: { en: 'animating', 'zh-cn': '动画中' },
  on: { en: 'on', 'zh-cn': '开' },
  off: { en: 'off', 'zh-cn': '关' },
  task: (id: string): Text => ({ en: `task ${id}`, 'zh-cn': `任务 ${id}` }),
  heldBy: (holder: string): Text => ({ en: `held by ${holder}`, 'zh-cn': `被 ${holder} 持有` }),
  inSystem: (name: string): Text => ({
    en: `${name}, in system_server`,
    'zh-cn': `${name}（在 system_server 中）`,
  }),
  inApp: (name: string): Text => ({ en: `${name}, in the app`, 'zh-cn': `${name}（在应用进程中）` }),
  more: (count: number): Text => ({ en: `and ${count} more`, 'zh-cn': `还有 ${count} 项` }),
};

export const treeStrings = {
  title: { en: 'Configuration tree', 'zh-cn': '配置树' },
  display: { en: 'display', 'zh-cn': '屏幕' },
  top: { en: 'top', 'zh-cn': '最顶层' },
  legend: {
    en: 'Bold values are set on their row. ↑ marks one that is inherited.',
    'zh-cn': '粗体的值由所在的这一层设定，带 ↑ 的值继承自上层。',
  },
  from: (source: string): Text => ({ en: `from ${source}`, 'zh-cn': `来自${source}` }),
};

/** Short headings for the fields that every tree shows. */
export const sizeFields: Readonly<Record<string, Text>> = {
  screenWidthDp: { en: 'width', 'zh-cn': '宽' },
  screenHeightDp: { en: 'height', 'zh-cn': '高' },
  smallestScreenWidthDp: { en: 'smallest', 'zh-cn': '最小宽度' },
  orientation: { en: 'orientation', 'zh-cn': '方向' },
};

/** Why a task or an activity overrides its parent: a windowing mode, or an `OverrideCause`. */
export const overrideCauses: Readonly<Record<string, Text>> = {
  split: { en: 'split screen', 'zh-cn': '分屏' },
  freeform: { en: 'free-form', 'zh-cn': '自由窗口' },
  pinned: { en: 'picture-in-picture', 'zh-cn': '画中画' },
  letterbox: { en: 'letterboxed', 'zh-cn': '信箱模式' },
  sizeCompat: { en: 'size-compat', 'zh-cn': '尺寸兼容模式' },
  fixedRotation: { en: 'rotated ahead', 'zh-cn': '先于屏幕旋转' },
  appLocale: { en: 'app language', 'zh-cn': '应用语言' },
  systemBars: { en: 'less system bars', 'zh-cn': '不含系统栏' },
};
