import { expect } from 'android';
import { app } from './persistable-overload.ts';
import { killAndReturn, start } from './steps.ts';

const phone = start(app);
phone.tap('score');
phone.tap('score');
phone.rotate(90);
expect(phone.text('score'), {
  en: 'The score after a rotation',
  'zh-cn': '横竖屏切换后的分数',
}).toBe('2');
killAndReturn(phone, app);
expect(phone.text('score'), {
  en: 'The score after the process was killed',
  'zh-cn': '进程被杀之后的分数',
}).toBe('2');
