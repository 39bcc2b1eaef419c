import type { Text } from './text.ts';

export const messages = {
  unknownEncoding: (line: number): Text => ({
    en: `Line ${line} has characters that are not UTF-8, and the file does not say which encoding it uses. Save it as UTF-8.`,
    'zh-cn': `第 ${line} 行含有不是 UTF-8 的字符，而文件没有说明所用的编码。请把它另存为 UTF-8。`,
  }),
};
