import { Device, expect } from 'android';
import { app } from './seat.ts';

const Seats = app.activities[0].class;
const phone = new Device();
phone.install(app);
phone.launch(Seats);
expect(phone.crash, {
  en: 'A crash on opening',
  'zh-cn': '打开时的崩溃',
}).toBeNull();

phone.tap('pick');
phone.rotate(90);
expect(phone.crash, {
  en: 'A crash on rotation',
  'zh-cn': '旋转时的崩溃',
}).toBeNull();
expect(phone.text('pick'), {
  en: 'The seat after a rotation',
  'zh-cn': '旋转后的座位',
}).toBe('Seat: 14C');

phone.home();
phone.killProcess();
phone.launch(Seats);
expect(phone.crash, {
  en: 'A crash on coming back',
  'zh-cn': '返回应用时的崩溃',
}).toBeNull();
expect(phone.text('pick'), {
  en: 'The seat after the process was killed',
  'zh-cn': '进程被杀后的座位',
}).toBe('Seat: 14C');

phone.onActivity(Seats, (seats) => seats.finish());
phone.launch(Seats);
expect(phone.text('pick'), {
  en: 'The seat in a new booking',
  'zh-cn': '重新订票时的座位',
}).toBe('Seat: none');
