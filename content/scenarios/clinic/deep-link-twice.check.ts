import { Device, expect, Intent, Uri } from 'android';
import { app, orders } from './deep-link-twice.ts';

const phone = new Device();
phone.install(app);
const link = new Intent(Intent.ACTION_VIEW, Uri.parse('shop://buy/jam'));
orders.length = 0;
phone.startActivity(link);
phone.rotate(90);
expect(orders, {
  en: 'The orders after a link and a rotation',
  'zh-cn': '打开链接并旋转后的订单',
}).toEqual(['jam']);

phone.home();
phone.killProcess();
phone.openFromRecents();
expect(orders, {
  en: 'The orders after process death',
  'zh-cn': '进程被杀后的订单',
}).toEqual(['jam']);

phone.back();
phone.openFromRecents();
expect(orders, {
  en: 'The orders after Back and a return through Recents',
  'zh-cn': '按返回键再从最近任务回来后的订单',
}).toEqual(['jam']);

phone.back();
phone.startActivity(link);
expect(orders, {
  en: 'The orders after the link was really opened again',
  'zh-cn': '真正再次打开链接后的订单',
}).toEqual(['jam', 'jam']);
