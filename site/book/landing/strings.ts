export const strings = {
  waysIn: { en: 'Three ways in', 'zh-cn': '三个入口' },
  language: { en: 'English', 'zh-cn': '简体中文' },
  contents: { en: 'Contents', 'zh-cn': '目录' },
};

export const WAYS_IN = [
  {
    slug: 'one-rotation',
    title: { en: 'Learn it in order', 'zh-cn': '从头学起' },
    text: {
      en: 'Start with saved state, ViewModel and Compose. Then windows and large screens, and last the system’s internals.',
      'zh-cn': '先学状态保存、ViewModel 和 Compose，再看窗口与大屏，最后深入系统内部。',
    },
  },
  {
    slug: 'explain',
    title: { en: 'Fix my bug', 'zh-cn': '修我的 bug' },
    text: {
      en: 'Paste a Logcat or a crash to see what Android did and how to fix it, or look up your symptom.',
      'zh-cn': '粘贴 Logcat 或崩溃堆栈，看看 Android 做了什么、该怎么修；也可以按症状查找。',
    },
  },
  {
    slug: 'manifest',
    title: { en: 'Check my app', 'zh-cn': '检查我的应用' },
    text: {
      en: 'Drop in your APK or manifest and see which activities get recreated. It never leaves the browser.',
      'zh-cn': '拖入 APK 或清单，看看哪些 Activity 会被重建。文件不会离开浏览器。',
    },
  },
];
