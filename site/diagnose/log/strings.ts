import type { Text } from '../../../core/common/text.ts';

export const strings = {
  source: { en: 'Logcat or stack trace', 'zh-cn': 'Logcat 或崩溃堆栈' },
  placeholder: {
    en: 'Paste from Android Studio, adb logcat, Crashlytics or Play Console, or drop a file here.',
    'zh-cn': '粘贴来自 Android Studio、adb logcat、Crashlytics 或 Play 管理中心的内容，或把文件拖到这里。',
  },
  pasted: { en: 'The pasted log', 'zh-cn': '粘贴的日志' },
  reading: { en: 'Reading…', 'zh-cn': '正在读取…' },
  story: { en: 'What happened', 'zh-cn': '事情的经过' },
  line: (line: number): Text => ({ en: `Line ${line}`, 'zh-cn': `第 ${line} 行` }),
  replay: { en: 'Replay this', 'zh-cn': '重放这一步' },
  clinic: { en: 'Open the clinic case', 'zh-cn': '到疑难诊所看这个 bug' },
  newTab: { en: 'Opens in a new tab', 'zh-cn': '在新标签页中打开' },
  unreadableFile: {
    en: 'The file could not be read. Choose it again, or paste its text.',
    'zh-cn': '无法读取这个文件。请重新选择，或直接粘贴内容。',
  },
  failed: {
    en: 'The log reader failed. Check your connection, then reload the page.',
    'zh-cn': '日志分析程序出错了。请检查网络，然后刷新页面。',
  },
};
