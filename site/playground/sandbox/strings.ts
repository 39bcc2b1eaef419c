import type { Text } from '../../../core/common/text.ts';

export const strings = {
  tooSlow: {
    en: 'Stopped: this took longer than the limit of 2 seconds. Look for an endless loop. If there is none, your device may have been busy, so run again. Your code is kept.',
    'zh-cn':
      '已停止：运行时间超过了 2 秒的上限。请检查是否有死循环；如果没有，可能是设备太忙，请重新运行。你的代码还在。',
  },
  unreadable: {
    en: 'The result could not be read, because the code changed the simulator’s own data. Remove that change and run again.',
    'zh-cn': '无法读取运行结果，因为代码改动了仿真器内部的数据。请去掉这处改动后重新运行。',
  },
  unavailable: {
    en: 'The simulator could not be loaded. Check your connection and run again, or reload the page.',
    'zh-cn': '仿真器加载失败。请检查网络后重新运行，或刷新页面。',
  },
  noTimers: (name: string): Text => ({
    en: `There is no ${name} here, because time is virtual. Use new Handler().postDelayed(fn, ms) in the app, and phone.advance(ms) to let time pass.`,
    'zh-cn': `这里的时间是虚拟的，所以没有 ${name}。请在应用里用 new Handler().postDelayed(fn, ms)，再用 phone.advance(ms) 让时间流逝。`,
  }),
} satisfies Record<string, Text | ((name: string) => Text)>;
