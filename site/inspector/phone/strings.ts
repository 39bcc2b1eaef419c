import type { Text } from '@core/common/text.ts';

export const strings = {
  device: (degrees: number): Text => ({
    en: `Simulated device, display at ${degrees}°`,
    'zh-cn': `仿真设备，屏幕方向 ${degrees}°`,
  }),
  noDevice: { en: 'No device yet', 'zh-cn': '还没有设备' },
  freeze: { en: 'Frozen: a screenshot', 'zh-cn': '已冻屏：这是截图' },
  transition: { en: 'Transition: a screenshot', 'zh-cn': '转场中：这是截图' },
  screenOff: { en: 'The screen is off', 'zh-cn': '屏幕已关闭' },
  wake: { en: 'Wake the screen', 'zh-cn': '点亮屏幕' },
  backKey: { en: 'System back key', 'zh-cn': '系统返回键' },
  homeKey: { en: 'System home key', 'zh-cn': '系统主屏幕键' },
  app: { en: 'Your app', 'zh-cn': '你的应用' },
  unlock: { en: 'Tap to unlock', 'zh-cn': '点按解锁' },
  focus: (name: string): Text => ({ en: `Focus ${name}`, 'zh-cn': `聚焦 ${name}` }),
  expand: { en: 'Expand picture-in-picture', 'zh-cn': '将画中画恢复为全屏' },
  divider: { en: 'Split-screen divider', 'zh-cn': '分屏分隔条' },
  corner: {
    en: 'Window size: left and right for width, up and down for height',
    'zh-cn': '窗口大小：左右键调整宽度，上下键调整高度',
  },
  recreated: (name: string, size: string | null): Text => ({
    en: size ? `${name} recreated at ${size}.` : `${name} recreated.`,
    'zh-cn': size ? `${name} 在 ${size} 时重建。` : `${name} 已重建。`,
  }),
  why: { en: 'Why?', 'zh-cn': '为什么？' },
  crashed: { en: 'The app has stopped', 'zh-cn': '应用已停止运行' },
  present: { en: 'Return to now', 'zh-cn': '回到现在' },
  field: { en: 'Text field', 'zh-cn': '文本框' },
  scroller: { en: 'Scrolling view', 'zh-cn': '滚动视图' },
  unnamed: { en: 'Unnamed view', 'zh-cn': '未命名视图' },
};
