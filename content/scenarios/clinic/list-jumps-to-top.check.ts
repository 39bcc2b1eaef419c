import { expect } from 'android';
import { app } from './list-jumps-to-top.ts';
import { killAndReturn, start } from './steps.ts';

const phone = start(app);
phone.advance(1000);
phone.scroll('list', 23);
phone.rotate(90);
phone.advance(1000);
expect(phone.text('list'), {
  en: 'The first row after a rotation',
  'zh-cn': '旋转后的第一行',
}).toBe('Story 23');

killAndReturn(phone, app);
phone.advance(1000);
expect(phone.text('list'), {
  en: 'The first row after the process was killed',
  'zh-cn': '进程被杀后的第一行',
}).toBe('Story 23');
