import { expect } from 'android';
import { killAndReturn, shows, start } from '../clinic/steps.ts';
import { app } from './two-panes.ts';

const phone = start(app);
expect([phone.text('reply'), shows(phone, 'inbox')], {
  en: 'The draft, and whether the inbox shows, at first',
  'zh-cn': '一开始的草稿，以及收件箱是否显示',
}).toEqual(['', false]);
phone.type('reply', 'Yes');
phone.rotate(90);
expect([phone.text('reply'), shows(phone, 'inbox')], {
  en: 'The draft, and whether the inbox shows, in landscape',
  'zh-cn': '横屏时的草稿，以及收件箱是否显示',
}).toEqual(['Yes', true]);
phone.type('reply', '!');
phone.rotate(0);
killAndReturn(phone, app);
expect(phone.text('reply'), {
  en: 'The draft after process death',
  'zh-cn': '进程被杀后的草稿',
}).toBe('Yes!');
