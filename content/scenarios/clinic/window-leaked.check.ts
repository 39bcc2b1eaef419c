import { expect } from 'android';
import { leakedWindows, noCrash, shows, start } from './steps.ts';
import { app } from './window-leaked.ts';

const phone = start(app);
phone.tap('delete');
phone.rotate(90);
phone.setFontScale(1.3);
noCrash(phone);
expect(leakedWindows(phone), {
  en: 'The number of leaked windows',
  'zh-cn': '泄漏的窗口数',
}).toBe(0);
expect(shows(phone, 'message'), {
  en: 'Whether the question is still on screen',
  'zh-cn': '对话框是否仍在屏幕上',
}).toBe(true);

phone.tap({ text: 'Cancel' });
phone.rotate(0);
expect(shows(phone, 'message'), {
  en: 'Whether a cancelled question comes back',
  'zh-cn': '已取消的对话框是否再次出现',
}).toBe(false);
