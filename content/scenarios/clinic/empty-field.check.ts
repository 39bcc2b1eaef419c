import { expect } from 'android';
import { app } from './empty-field.ts';
import { killAndReturn, start } from './steps.ts';

const phone = start(app);
phone.type({ hint: 'Street' }, '9 Quay Rd');
phone.type({ hint: 'City' }, 'Cork');
const fields = (): string[] =>
  ['Street', 'City'].map((hint) => phone.text({ hint }));

phone.rotate(90);
expect(fields(), {
  en: 'The fields after a rotation',
  'zh-cn': '旋转后的两个输入框',
}).toEqual(['9 Quay Rd', 'Cork']);

killAndReturn(phone, app);
expect(fields(), {
  en: 'The fields after the process was killed',
  'zh-cn': '进程被杀后的两个输入框',
}).toEqual(['9 Quay Rd', 'Cork']);
