import { expect } from 'android';
import { app } from './bad-token.ts';
import { noCrash, shows, start } from './steps.ts';

const phone = start(app);
phone.tap('open');
phone.back();
phone.advance(5000);
noCrash(phone);

phone.tap('open');
phone.advance(5000);
noCrash(phone);
expect(shows(phone, 'message'), {
  en: 'Whether the answer shows to a user who waits',
  'zh-cn': '用户留在页面上时是否显示结果',
}).toBe(true);
