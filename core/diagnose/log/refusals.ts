import type { Text } from '../../common/text.ts';

const MB = 1024 * 1024;
export const LOG_BYTE_LIMIT = 100 * MB;
export const LINE_LIMIT = MB;

/** A file that cannot be read as a log. */
export class LogError extends Error {
  override name = 'LogError';
  readonly text: Text;

  constructor(text: Text) {
    super(text.en);
    this.text = text;
  }
}

export const refusals = {
  tooLarge: {
    en: `The log is larger than the limit of ${LOG_BYTE_LIMIT / MB} MB. Cut out the minutes around the problem.`,
    'zh-cn': `日志超过了 ${LOG_BYTE_LIMIT / MB} MB 的上限。请截取出问题前后的几分钟。`,
  },
  longLine: (line: number): Text => ({
    en: `Line ${line} is longer than the limit of ${LINE_LIMIT / MB} MB for a line. Save the log with its line breaks.`,
    'zh-cn': `第 ${line} 行超过了每行 ${LINE_LIMIT / MB} MB 的上限。保存日志时请保留换行。`,
  }),
  empty: {
    en: 'The log is empty. Record one with: adb logcat -b all -d > log.txt',
    'zh-cn': '日志是空的。可以这样抓取：adb logcat -b all -d > log.txt',
  },
  zip: {
    en: 'This is a binary ZIP archive, not a text log. From a bug report, unpack bugreport-*.txt. For an APK, use relaunch check.',
    'zh-cn':
      '这是二进制的 ZIP 压缩包，不是文本日志。如果是错误报告，请解压出 bugreport-*.txt；如果是 APK，请使用 relaunch check。',
  },
  gzip: {
    en: 'This is a binary gzip file, not a text log. Unpack it first.',
    'zh-cn': '这是二进制的 gzip 文件，不是文本日志。请先解压。',
  },
  binary: {
    en: 'This is a binary file, not a text log. Record one with: adb logcat -b all -d > log.txt',
    'zh-cn': '这是二进制文件，不是文本日志。可以这样抓取日志：adb logcat -b all -d > log.txt',
  },
};
