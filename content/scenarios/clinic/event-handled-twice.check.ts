import { expect } from 'android';
import { app } from './event-handled-twice.ts';
import { noCrash, start } from './steps.ts';

const phone = start(app);
const thanks = () => phone.logcat().split('Thank you').length - 1;
phone.tap('pay');
phone.advance(2000);
phone.rotate(90);
noCrash(phone);
expect(thanks(), {
  en: 'The messages after one payment and a rotation',
  'zh-cn': '付款一次并旋转之后的提示次数',
}).toBe(1);

phone.tap('pay');
phone.home();
phone.advance(2000);
phone.launch(app.activities[0].class);
expect(thanks(), {
  en: 'The messages after a second payment, which ended in the background',
  'zh-cn': '第二次付款在后台完成之后的提示次数',
}).toBe(2);
