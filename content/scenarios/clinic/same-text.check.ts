import { expect } from 'android';
import { app } from './same-text.ts';
import { killAndReturn, noCrash, start } from './steps.ts';

const phone = start(app);
phone.type({ hint: 'From' }, 'Cork');
phone.type({ hint: 'To' }, 'Pune');
const fields = (): string[] =>
  ['From', 'To'].map((hint) => phone.text({ hint }));

phone.rotate(90);
noCrash(phone);
expect(fields(), {
  en: 'The fields after a rotation',
  'zh-cn': '旋转后的两个输入框',
}).toEqual(['Cork', 'Pune']);

killAndReturn(phone, app);
expect(fields(), {
  en: 'The fields after the process was killed',
  'zh-cn': '进程被杀后的两个输入框',
}).toEqual(['Cork', 'Pune']);
