import { expect } from 'android';
import { app } from './reset-choice.ts';
import { killAndReturn, start } from './steps.ts';

const phone = start(app);
expect(phone.text('size'), {
  en: 'The size on a new phone',
  'zh-cn': '新设备上的杯型',
}).toBe('Small');
phone.tap('large');
phone.rotate(90);
expect(phone.text('size'), {
  en: 'The size after a rotation',
  'zh-cn': '旋转后的杯型',
}).toBe('Large');

killAndReturn(phone, app);
expect(phone.text('size'), {
  en: 'The size after the process was killed',
  'zh-cn': '进程被杀后的杯型',
}).toBe('Large');
