import type { Text } from '../../common/text.ts';

export const messages = {
  notClass: (given: string): Text => ({
    en: `An Intent needs the class to start, but got ${given}. Write new Intent(this, SomeClass).`,
    'zh-cn': `Intent 需要要启动的类，但收到的是 ${given}。请写成 new Intent(this, SomeClass)。`,
  }),
  notUriText: (given: string): Text => ({
    en: `Uri.parse needs a string, but got ${given}.`,
    'zh-cn': `Uri.parse 需要一个字符串，但收到的是 ${given}。`,
  }),
  notUri: (given: string): Text => ({
    en: `An intent's data must be a Uri, but got ${given}. Write Uri.parse('https://example.com/item/4').`,
    'zh-cn': `Intent 的 data 必须是 Uri，但收到的是 ${given}。请写成 Uri.parse('https://example.com/item/4')。`,
  }),
  needsChooser: (intent: string, names: string): Text => ({
    en: `${intent} matches ${names}, and the simulator has no chooser. Name the class in the intent.`,
    'zh-cn': `${intent} 同时匹配 ${names}，而仿真器没有应用选择器。请在 Intent 中指定类。`,
  }),
  unknownFlag: (given: string, known: string): Text => ({
    en: `The simulator does not model the intent flags ${given}. Use any of ${known}.`,
    'zh-cn': `仿真器不支持 Intent 标志 ${given}。可用的标志有：${known}。`,
  }),
};
