import { expect } from 'android';
import { killAndReturn, start } from './steps.ts';
import { app } from './too-large.ts';

const phone = start(app);
phone.tap('open');
phone.rotate(90);
expect(phone.text('photo'), {
  en: 'The photo after a rotation',
  'zh-cn': '旋转后的照片',
}).toBe('fjord.jpg: 2000000 bytes');

killAndReturn(phone, app);
expect(phone.text('photo'), {
  en: 'The photo after the process was killed',
  'zh-cn': '进程被杀后的照片',
}).toBe('fjord.jpg: 2000000 bytes');
