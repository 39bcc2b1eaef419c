import { expect, type WebView } from 'android';
import { killAndReturn, start } from './steps.ts';
import { app } from './web-view-reloads.ts';

const phone = start(app);
expect(phone.text('web'), {
  en: 'The page on opening',
  'zh-cn': '打开时的页面',
}).toBe('https://example.com/cart');

phone.tap('pay');
phone.rotate(90);
expect(phone.text('web'), {
  en: 'The page after a rotation',
  'zh-cn': '旋转后的页面',
}).toBe('https://example.com/pay');

killAndReturn(phone, app);
expect(phone.text('web'), {
  en: 'The page after the process was killed',
  'zh-cn': '进程被杀后的页面',
}).toBe('https://example.com/pay');

phone.onActivity(app.activities[0].class, (shop) =>
  shop.findViewById<WebView>('web').goBack(),
);
expect(phone.text('web'), {
  en: 'The page before it in the history',
  'zh-cn': '浏览历史里的上一页',
}).toBe('https://example.com/cart');
