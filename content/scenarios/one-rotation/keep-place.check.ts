import { Device, expect } from 'android';
import { app } from './keep-place.ts';

const phone = new Device();
phone.install(app);
phone.launch(app.activities[0].class);
expect(phone.crash, {
  en: 'A crash on opening',
  'zh-cn': '打开时的崩溃',
}).toBeNull();

// Counted from what is shown, since a module-level variable outlives the starter's device.
const start = Number.parseInt(phone.text('time'), 10);
const after = (minutes: number): string => `${start + minutes}:00`;
phone.tap('watch');
phone.tap('watch');

phone.rotate(90);
expect(phone.crash, {
  en: 'A crash on rotation',
  'zh-cn': '旋转时的崩溃',
}).toBeNull();
expect(phone.rotation, {
  en: 'The display’s rotation',
  'zh-cn': '屏幕的旋转角度',
}).toBe(90);
expect(phone.text('time'), {
  en: 'The position after a rotation',
  'zh-cn': '旋转后的进度',
}).toBe(after(2));

phone.tap('watch');
expect(phone.text('time'), {
  en: 'The position a minute later',
  'zh-cn': '再看一分钟后的进度',
}).toBe(after(3));

phone.setNightMode(true);
expect(phone.text('time'), {
  en: 'The position in dark mode',
  'zh-cn': '切换深色模式后的进度',
}).toBe(after(3));
