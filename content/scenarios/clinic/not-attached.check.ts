import { expect } from 'android';
import { app } from './not-attached.ts';
import { leakedWindows, noCrash, shows, start } from './steps.ts';

const phone = start(app);
phone.tap('send');
expect(shows(phone, 'message'), {
  en: 'Whether the dialog shows while sending',
  'zh-cn': '发送期间是否显示对话框',
}).toBe(true);
phone.advance(5000);
expect(shows(phone, 'message'), {
  en: 'Whether the dialog shows after sending',
  'zh-cn': '发送结束后是否仍显示对话框',
}).toBe(false);

phone.tap('send');
phone.rotate(90);
phone.setFontScale(1.3);
phone.advance(5000);
noCrash(phone);
expect(leakedWindows(phone), {
  en: 'The number of leaked windows',
  'zh-cn': '泄漏的窗口数',
}).toBe(0);
