import { expect } from 'android';
import { app } from './remember-lost.ts';
import { killAndReturn, start } from './steps.ts';

const phone = start(app);
phone.type('query', 'tea');
phone.rotate(90);
expect(phone.text('query'), {
  en: 'The text after a rotation',
  'zh-cn': '旋转后的文字',
}).toBe('tea');

killAndReturn(phone, app);
expect(phone.text('query'), {
  en: 'The text after process death',
  'zh-cn': '进程被杀后的文字',
}).toBe('tea');
