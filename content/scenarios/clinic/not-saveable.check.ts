import { expect } from 'android';
import { app } from './not-saveable.ts';
import { killAndReturn, noCrash, start } from './steps.ts';

const phone = start(app);
killAndReturn(phone, app);
expect(phone.text('seat'), {
  en: 'The seat before one is picked',
  'zh-cn': '还没选座时的座位',
}).toBe('No seat');

phone.tap('pick');
phone.rotate(90);
noCrash(phone);
killAndReturn(phone, app);
expect(phone.text('seat'), {
  en: 'The seat after a rotation and process death',
  'zh-cn': '旋转且进程被杀之后的座位',
}).toBe('Row 7');
