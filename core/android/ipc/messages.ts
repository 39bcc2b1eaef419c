import type { Text } from '../../common/text.ts';

export const messages = {
  notClass: (given: string): Text => ({
    en: `An Intent needs the class to start, but got ${given}. Write new Intent(this, SomeClass).`,
    'zh-cn': `Intent 需要要启动的类，但收到的是 ${given}。请写成 new Intent(this, SomeClass)。`,
  }),
  unknownFlag: (given: string, known: string): Text => ({
    en: `The simulator does not model the intent flags ${given}. Use any of ${known}.`,
    'zh-cn': `模拟器不支持 Intent 标志 ${given}。可用的标志有：${known}。`,
  }),
};
