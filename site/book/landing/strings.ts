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
      en: 'Follow one turn from the accelerometer to the new activity, then take each step apart.',
      'zh-cn': '跟着一次旋转，从加速度计走到新的 Activity，再把每一步拆开来看。',
    },
  },
  {
    slug: 'clinic',
    title: { en: 'Fix my bug', 'zh-cn': '修我的 bug' },
    text: {
      en: 'Look up your symptom or exception among bugs that real apps shipped. Watch it fail, then fix it.',
      'zh-cn': '按症状或异常信息，查找真实应用出过的 bug。看它出错，再动手修好。',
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
