import { expect } from 'android';
import { app } from './night-mode-recreates.ts';
import { killAndReturn, start } from './steps.ts';

const phone = start(app);
const creations = (): number =>
  phone.callbacks(app.activities[0].class).filter((name) => name === 'onCreate')
    .length;

expect(creations(), {
  en: 'Calls of onCreate on opening',
  'zh-cn': '打开时 onCreate 的调用次数',
}).toBe(1);
expect(phone.text('theme'), {
  en: 'The theme on opening',
  'zh-cn': '打开时的主题',
}).toBe('Dark');

killAndReturn(phone, app);
expect(creations(), {
  en: 'Calls of onCreate after the process was killed',
  'zh-cn': '进程被杀后 onCreate 的调用次数',
}).toBe(1);
expect(phone.text('theme'), {
  en: 'The theme after the process was killed',
  'zh-cn': '进程被杀后的主题',
}).toBe('Dark');
