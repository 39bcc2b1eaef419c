import { Device, expect } from 'android';
import { app } from './checkout.ts';

const Checkout = app.activities[0].class;
const phone = new Device();
const order = (): string[] => [
  phone.text('total'),
  phone.text({ hint: 'Street' }),
  phone.text({ hint: 'City' }),
];

phone.install(app);
phone.launch(Checkout);
phone.tap('more');
phone.type({ hint: 'Street' }, '9 Quay Road');
phone.type({ hint: 'City' }, 'Hull');

phone.rotate(90);
expect(phone.crash, {
  en: 'A crash on rotation',
  'zh-cn': '旋转时的崩溃',
}).toBeNull();
expect(order(), {
  en: 'The order after a rotation',
  'zh-cn': '旋转后的订单',
}).toEqual(['2', '9 Quay Road', 'Hull']);

phone.home();
phone.killProcess();
phone.launch(Checkout);
expect(phone.crash, {
  en: 'A crash on returning',
  'zh-cn': '回到应用时的崩溃',
}).toBeNull();
expect(order(), {
  en: 'The order after the process was killed',
  'zh-cn': '进程被杀后的订单',
}).toEqual(['2', '9 Quay Road', 'Hull']);
