import { expect } from 'android';
import { app, server } from './effect-fires-again.ts';
import { killAndReturn, start } from './steps.ts';

const before = server.requests;
const phone = start(app);
phone.rotate(90);
phone.advance(2000);
phone.rotate(0);
expect(server.requests - before, {
  en: 'The requests, over two rotations',
  'zh-cn': '旋转两次之后的请求数',
}).toBe(1);
expect(phone.text('order'), {
  en: 'The order after a rotation',
  'zh-cn': '旋转后的订单',
}).toBe('Two coffees');

killAndReturn(phone, app);
phone.advance(2000);
expect(phone.text('order'), {
  en: 'The order two seconds after process death',
  'zh-cn': '进程被杀两秒之后的订单',
}).toBe('Two coffees');
