export const strings = {
  undrawable: {
    en: 'This part of the trace holds data that cannot be shown. Run the scenario again.',
    'zh-cn': '这部分记录含有无法显示的数据，请重新运行场景。',
  },
};
