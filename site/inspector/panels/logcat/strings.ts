export const strings = {
  filter: { en: 'Filter by tag or text', 'zh-cn': '按标签或内容过滤' },
  level: { en: 'Lowest log level', 'zh-cn': '最低日志级别' },
  empty: {
    en: 'Nothing logged. Log.d(tag, message) writes here.',
    'zh-cn': '还没有日志。Log.d(tag, message) 的输出会显示在这里。',
  },
  noMatch: { en: 'No line matches the filter.', 'zh-cn': '没有符合过滤条件的日志。' },
};

/** Android's own names, which stay in English. */
export const LEVEL_NAMES = { V: 'Verbose', D: 'Debug', I: 'Info', W: 'Warn', E: 'Error' };
