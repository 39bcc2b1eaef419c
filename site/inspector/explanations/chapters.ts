import type { Text } from '@core/common/text.ts';

/** The chapters that explanations link to, by slug, with the words of the link. */
export const CHAPTERS = {
  'one-rotation': { en: 'Screen rotation', 'zh-cn': '横竖屏切换' },
  lifecycle: { en: 'Lifecycle', 'zh-cn': '生命周期' },
  'saved-state': { en: 'Saved state', 'zh-cn': '保存状态' },
  'config-changes': { en: 'Configuration changes', 'zh-cn': '配置变更' },
  sensor: { en: 'The sensor', 'zh-cn': '传感器' },
  orientation: { en: 'Screen orientation', 'zh-cn': '屏幕方向' },
  'update-configuration': { en: 'Configuration updates', 'zh-cn': '配置变更的分发' },
  relaunch: { en: 'Recreation (relaunch)', 'zh-cn': '重建的源码流程' },
  'visible-activities': { en: 'Visible activities', 'zh-cn': '可见的 Activity' },
  freeze: { en: 'Screen freeze', 'zh-cn': '冻屏与转场' },
  transactions: { en: 'ClientTransaction', 'zh-cn': 'ClientTransaction' },
  survival: { en: 'ViewModel and process death', 'zh-cn': 'ViewModel 与进程被杀' },
  'large-screens': { en: 'Large screens', 'zh-cn': '大屏适配' },
  compose: { en: 'Compose', 'zh-cn': 'Compose' },
  fragments: { en: 'Fragments', 'zh-cn': 'Fragment' },
  tasks: { en: 'Tasks and launch modes', 'zh-cn': '任务与启动模式' },
  'multi-window': { en: 'Multi-window', 'zh-cn': '多窗口' },
  clinic: { en: 'Bug clinic', 'zh-cn': '疑难诊所' },
} satisfies Record<string, Text>;

export type Chapter = keyof typeof CHAPTERS;
